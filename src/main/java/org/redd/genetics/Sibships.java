package org.redd.genetics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What a pooled row of the {@link Kinships} does not know: that a parent is closer to itself than
 * to the rest of its pool, by an excess, and so its young are closer to each other.
 */
final class Sibships {
  /**
   * Some young of a pool that have mated.
   *
   * @param excess that of their parents, summed over both of each
   * @param sibPairs the excess of the parents that they share with fish loaded before them
   */
  record Tally(Rows parents, double young, double excess, double sibPairs) {}

  private final Pedigree pedigree;
  private final KinshipTable table;

  /** By place: a parent's excess times its young among the fish loaded. 0 between spawnings. */
  private double[] loads = new double[0];

  Sibships(Pedigree pedigree, KinshipTable table) {
    this.pedigree = pedigree;
    this.table = table;
  }

  /** The mean kinship of two different members of a pool. */
  double within(Rows pool) {
    return table.row(pool.span.from())[pool.span.from()];
  }

  /** Notes the parents of some fish, so that their sibs can be found without comparing pairs. */
  Tally load(Breeders.Batch batch, int from, int to) {
    if (loads.length < pedigree.capacity()) {
      loads = Arrays.copyOf(loads, pedigree.capacity());
    }
    Rows parents = requireNonNull(batch.pool());
    double within = within(parents);
    double young = 0;
    double excess = 0;
    double sibPairs = 0;
    for (int fish = from; fish < to; fish++) {
      int dam = pedigree.dam[fish];
      int sire = pedigree.sire[fish];
      double mated = pedigree.mated[fish];
      double ofDam = mated * (pedigree.self(dam) - within);
      double ofSire = mated * (pedigree.self(sire) - within);
      young += mated;
      excess += ofDam + ofSire;
      sibPairs += mated * (loads[dam] + loads[sire]);
      loads[dam] += ofDam;
      loads[sire] += ofSire;
    }
    return new Tally(parents, young, excess, sibPairs);
  }

  /**
   * Raises the kinship of a spawning's rows with those of their sibs that spawned earlier or
   * elsewhere. If it is pooled, its young of pools are already loaded.
   */
  void relate(Breeders breeders, int[] rowOf) {
    List<Breeders.Batch> ofPools = new ArrayList<>();
    Set<Rows> pools = new LinkedHashSet<>();
    for (Breeders.Batch batch : breeders.batches) {
      Rows pool = batch.pool();
      if (pool != null) {
        ofPools.add(batch);
        pools.add(pool);
      }
    }
    if (breeders.rows().isPooled()) {
      for (Rows pool : pools) {
        pool.young.forEach(
            sibs -> raise(breeders.rows(), breeders.rows().span.from(), sibs, rowOf));
      }
      ofPools.forEach(batch -> unload(batch.from(), batch.to()));
    } else {
      ofPools.forEach(batch -> relateEach(batch, rowOf));
    }
    ofPools.forEach(batch -> requireNonNull(batch.pool()).young.add(batch));
  }

  /** The same for fish with a row each, against one earlier row of sibs at a time. */
  private void relateEach(Breeders.Batch batch, int[] rowOf) {
    for (Breeders.Batch sibs : requireNonNull(batch.pool()).young) {
      Rows rows = sibs.among().rows();
      int step = sibs.perRow();
      for (int fish = sibs.from(); fish < sibs.to(); fish += step) {
        // An unmated male has no row.
        if (load(sibs, fish, fish + step).young() > 0) {
          raise(rows, rowOf[fish], batch, rowOf);
        }
        unload(fish, fish + step);
      }
    }
  }

  /** Raises the kinship of the loaded fish, which are in one row, with each row of a batch. */
  private void raise(Rows loaded, int row, Breeders.Batch batch, int[] rowOf) {
    Rows rows = batch.among().rows();
    // Each pair of fish, one from each row, has four pairs of parents.
    double pairs = 4.0 * loaded.parents / loaded.span.size() * rows.parents / rows.span.size();
    int step = batch.perRow();
    for (int fish = batch.from(); fish < batch.to(); fish += step) {
      double shared = shared(fish, fish + step);
      // An unmated male, who has no row, shares nothing.
      if (shared != 0) {
        table.set(row, rowOf[fish], table.row(row)[rowOf[fish]] + shared / pairs);
      }
    }
  }

  /** The excess of the parents that some fish share with those loaded, over all pairs. */
  private double shared(int from, int to) {
    double shared = 0;
    for (int fish = from; fish < to; fish++) {
      shared += pedigree.mated[fish] * (loads[pedigree.dam[fish]] + loads[pedigree.sire[fish]]);
    }
    return shared;
  }

  private void unload(int from, int to) {
    for (int fish = from; fish < to; fish++) {
      loads[pedigree.dam[fish]] = 0;
      loads[pedigree.sire[fish]] = 0;
    }
  }
}
