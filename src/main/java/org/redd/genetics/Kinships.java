package org.redd.genetics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Kinships among the parents of the fish alive, by the tabular method: a fish's kinship with
 * another is the mean of its parents' kinships with that other.
 *
 * <p>A table of every pair would grow with the square of the fish. So a spawning with few parents
 * gives each a row, which is exact, and a larger one is pooled in a single row that holds its mean
 * kinships. Sibs are still known as sibs then, because parents are compared by identity; only more
 * distant kin are taken at the mean. Rows are reused once all of a parent's young must be dead.
 */
final class Kinships {
  private final int exactUpTo;
  private final Pedigree pedigree;
  private final KinshipTable table = new KinshipTable();
  private final Sibships sibships;

  /** By place. An unmated male's is any row at all, and nothing may be added to it for him. */
  private int[] rowOf = new int[1];

  /**
   * By row: the genes that the pool being entered has from there, first in gametes and then as a
   * share. All 0 between spawnings.
   */
  private double[] gametes = new double[0];

  Kinships(int exactUpTo, Pedigree pedigree) {
    this.exactUpTo = exactUpTo;
    this.pedigree = pedigree;
    sibships = new Sibships(pedigree, table);
  }

  void clear() {
    table.clear();
  }

  /** The kinship of two different fish, from those of their parents. */
  double between(int a, int b) {
    if (pedigree.dam[a] == Pedigree.UNKNOWN) {
      return 0;
    }
    return table.isFounder(rowOf[pedigree.dam[a]]) ? fromRowsOf(b, a) : fromRowsOf(a, b);
  }

  /** Notes the kinship of each couple. */
  void ofCouples(Breeders breeders) {
    for (Breeders.Batch batch : breeders.batches) {
      int to = Math.min(batch.to(), breeders.firstMale);
      Rows pool = batch.pool();
      if (batch.from() >= breeders.firstMale) {
        return;
      } else if (batch.parents() == null) {
        Arrays.fill(pedigree.kinship, batch.from(), to, 0);
      } else if (pool != null) {
        ofCouples(batch.from(), to, pool);
      } else {
        for (int dam = batch.from(); dam < to; dam++) {
          pedigree.kinship[dam] = between(dam, pedigree.mate[dam]);
        }
      }
    }
  }

  /** The same, more quickly, for females whose parents all share a row. */
  private void ofCouples(int from, int to, Rows parents) {
    double[] row = table.row(parents.span.from());
    for (int female = from; female < to; female++) {
      pedigree.kinship[female] = withYoung(row, pedigree.mate[female]);
    }
    for (int female = pedigree.nextMatedToSib(from, to);
        female < to;
        female = pedigree.nextMatedToSib(female + 1, to)) {
      pedigree.kinship[female] = between(female, pedigree.mate[female]);
    }
  }

  /** Enters the fish of one spawning that have mated. */
  void enter(Breeders breeders) {
    int parents = pedigree.markMated(breeders);
    if (rowOf.length < pedigree.capacity()) {
      rowOf = Arrays.copyOf(rowOf, pedigree.capacity());
    }
    if (parents <= exactUpTo && breeders.areFounders()) {
      breeders.rows = new Rows(table.addFounders(parents), parents);
      number(breeders);
      return;
    }
    Rows rows = new Rows(table.add(parents > exactUpTo ? 1 : parents), parents);
    breeders.rows = rows;
    if (rows.isPooled()) {
      enterPool(breeders, rows.span.from());
    } else {
      enterEach(breeders);
    }
    table.mirror(rows.span);
    sibships.relate(breeders, rowOf);
  }

  void forget(Breeders breeders) {
    if (breeders.rows != null) {
      table.remove(breeders.rows.span);
      breeders.rows = null;
    }
  }

  /** The first fish's parents must have rows of their own, which founders do not. */
  private double fromRowsOf(int a, int b) {
    int dam = pedigree.dam[a];
    int sire = pedigree.sire[a];
    int otherDam = pedigree.dam[b];
    int otherSire = pedigree.sire[b];
    double[] ofDam = table.row(rowOf[dam]);
    double[] ofSire = table.row(rowOf[sire]);
    int damColumn = rowOf[otherDam];
    int sireColumn = rowOf[otherSire];
    double dams = dam == otherDam ? pedigree.self(dam) : ofDam[damColumn];
    double sires = sire == otherSire ? pedigree.self(sire) : ofSire[sireColumn];
    return ((dams + ofDam[sireColumn]) + (ofSire[damColumn] + sires)) / 4;
  }

  /** Gives each fish that has mated a row, and returns them in that order. */
  private int[] number(Breeders breeders) {
    Shelf.Span rows = breeders.rows().span;
    int[] members = new int[rows.size()];
    int count = 0;
    for (int fish = breeders.places.from(); count < members.length; fish++) {
      rowOf[fish] = rows.from() + count;
      members[count] = fish;
      count += pedigree.mated[fish];
    }
    return members;
  }

  private void enterEach(Breeders breeders) {
    int[] members = number(breeders);
    int member = 0;
    for (Breeders.Batch batch : breeders.batches) {
      Rows pool = batch.pool();
      for (; member < members.length && members[member] < batch.to(); member++) {
        int fish = members[member];
        int dam = pedigree.dam[fish];
        int sire = pedigree.sire[fish];
        int row = rowOf[fish];
        table.setMean(row, rowOf[dam], rowOf[sire]);
        relateToEarlier(members, member, pool != null);
        if (pool != null) {
          double excess = (pedigree.self(dam) + pedigree.self(sire)) / 2 - sibships.within(pool);
          pool.correctYoung(row, table.row(row), breeders.rows(), 1, excess);
        }
      }
    }
  }

  /**
   * Sets a member's kinships with itself and those before it. Its row is its parents' mean, which
   * does not tell its sibs apart if they are pooled.
   */
  private void relateToEarlier(int[] members, int member, boolean pooledParents) {
    int fish = members[member];
    double[] row = table.row(rowOf[fish]);
    int first = rowOf[members[0]];
    for (int earlier = 0; earlier < member; earlier++) {
      row[first + earlier] = withYoung(row, members[earlier]);
    }
    for (int earlier = 0; pooledParents && earlier < member; earlier++) {
      if (pedigree.sire[members[earlier]] == pedigree.sire[fish]) {
        row[first + earlier] = between(fish, members[earlier]);
      }
    }
    row[first + member] = pedigree.self(fish);
  }

  /** The mean of a row's kinships with a fish's parents. */
  private double withYoung(double[] row, int fish) {
    return (row[rowOf[pedigree.dam[fish]]] + row[rowOf[pedigree.sire[fish]]]) / 2;
  }

  private void enterPool(Breeders breeders, int row) {
    Arrays.fill(rowOf, breeders.places.from(), breeders.places.to(), row);
    table.setUnrelated(row);
    if (gametes.length < table.extent()) {
      gametes = new double[2 * table.extent()];
    }
    double members = breeders.rows().parents;
    List<Sibships.Tally> tallies = new ArrayList<>();
    // Over ordered pairs of different members, the sum of their parents' four kinships.
    double overPairs = 0;
    for (Breeders.Batch batch : breeders.batches) {
      Rows pool = batch.pool();
      if (pool != null) {
        Sibships.Tally tally = sibships.load(batch, batch.from(), batch.to());
        tallies.add(tally);
        gametes[pool.span.from()] += 2 * tally.young();
        overPairs += 2 * tally.sibPairs() - 4 * tally.young() * sibships.within(pool);
      } else if (batch.parents() != null) {
        overPairs -= countGametes(batch);
      }
    }
    overPairs += blendGametes(breeders, row, members);
    for (Sibships.Tally tally : tallies) {
      double share = tally.young() / members;
      double excess = tally.excess() / (2 * members);
      tally.parents().correctYoung(row, table.row(row), breeders.rows(), share, excess);
    }
    table.row(row)[row] = Math.max(0, overPairs / (4 * members * (members - 1)));
  }

  /** Returns what the members' pairs with themselves will add to the sum over pairs. */
  private double countGametes(Breeders.Batch batch) {
    double withThemselves = 0;
    for (int fish = batch.from(); fish < batch.to(); fish++) {
      int dam = pedigree.dam[fish];
      int sire = pedigree.sire[fish];
      double mated = pedigree.mated[fish];
      gametes[rowOf[dam]] += mated;
      gametes[rowOf[sire]] += mated;
      withThemselves +=
          mated * (pedigree.self(dam) + pedigree.self(sire) + 2 * pedigree.inbreeding[fish]);
    }
    return withThemselves;
  }

  /** Makes a pool's row the mean of its parents' rows, and returns their sum over all pairs. */
  private double blendGametes(Breeders breeders, int row, double members) {
    List<Shelf.Span> sources = new ArrayList<>();
    for (Breeders.Batch batch : breeders.batches) {
      if (batch.parents() != null && !sources.contains(batch.parents().rows().span)) {
        sources.add(batch.parents().rows().span);
      }
    }
    for (Shelf.Span source : sources) {
      for (int i = source.from(); i < source.to(); i++) {
        gametes[i] /= 2 * members;
      }
      table.addShares(row, source, gametes);
    }
    double overPairs = 0;
    for (Shelf.Span source : sources) {
      overPairs += table.weigh(row, source, gametes);
      Arrays.fill(gametes, source.from(), source.to(), 0);
    }
    return 4 * members * members * overPairs;
  }
}
