package org.redd.genetics;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Gene dropping at two unlinked neutral loci, to count the founder alleles kept. Each founder
 * brings two alleles of its own to each.
 */
final class Markers {
  private static final int LOCI = 2;

  /** The lanes of the alleles that a fish has from its dam. The other two are from its sire. */
  private static final long FROM_DAM = 0xffffffffL;

  private final Pedigree pedigree;
  private final Sightings sightings;
  private final Coins coins = new Coins();

  /** By place: the lower halves of a fish's four allele numbers, in {@link Lanes}. */
  private long[] low = new long[0];

  /** The upper halves; null while all of them are 0. */
  private long @Nullable [] high;

  Markers(Pedigree pedigree, int generationYears, int oldestAge) {
    this.pedigree = pedigree;
    sightings = new Sightings(generationYears, oldestAge);
  }

  void clear() {
    sightings.clear();
    high = null;
  }

  /** Gives some spawners their alleles. */
  void drop(Breeders breeders, UniformRandomProvider random) {
    if (low.length < pedigree.capacity()) {
      low = Arrays.copyOf(low, pedigree.capacity());
      high = high == null ? null : Arrays.copyOf(high, pedigree.capacity());
    }
    for (Shelf.Span founders : breeders.founders) {
      found(founders.from(), founders.to());
    }
    for (Shelf.Span young : breeders.descendants) {
      byte[] tosses = coins.toss(young, random);
      inherit(low, young.from(), young.to(), tosses);
      if (high != null) {
        inherit(high, young.from(), young.to(), tosses);
      }
      sightings.see(low, high, young.from(), young.to());
    }
  }

  /** Ends a year, and returns the alleles at a locus among the last generation's spawners. */
  double closeYear() {
    return (double) sightings.closeYear() / LOCI;
  }

  private void found(int from, int to) {
    if (sightings.makeRoom(Lanes.COUNT * (to - from)) > 1 << Lanes.BITS && high == null) {
      high = new long[low.length];
    }
    for (int fish = from; fish < to; fish++) {
      // A multiple of four, so all four have the same upper half.
      int first = sightings.fourNew();
      low[fish] = Lanes.countingFrom((char) first);
      if (high != null) {
        high[fish] = Lanes.each(first >>> Lanes.BITS);
      }
    }
  }

  /** Mendel: at each locus a fish has one of each parent's two alleles, by the toss of a coin. */
  private void inherit(long[] halves, int from, int to, byte[] tosses) {
    for (int fish = from; fish < to; fish++) {
      long dam = halves[pedigree.dam[fish]];
      long sire = halves[pedigree.sire[fish]];
      long heads = (dam & FROM_DAM) | (sire & ~FROM_DAM);
      long tails = dam >>> Integer.SIZE | sire << Integer.SIZE;
      long mask = Lanes.mask(tosses[fish]);
      halves[fish] = (heads & mask) | (tails & ~mask);
    }
  }
}
