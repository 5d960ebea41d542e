package org.redd.genetics;

import java.util.Arrays;
import org.redd.scenario.YearSpan;

/**
 * Gene dropping at two unlinked neutral loci, to count the founder alleles kept. Each founder
 * brings two alleles of its own. A gamete is a long with 32 bits for each locus.
 */
final class Markers {
  private static final int LOCI = 2;
  private static final int LANES = 16;
  private static final long LOW = 0xffffffffL;

  private final int generationYears;

  /** The last year in which a spawner carried each allele, at index allele x 2 + locus. */
  private int[] lastSeen = new int[0];

  /**
   * How many alleles were last seen in each year, spread over lanes so that counts do not queue.
   */
  private final int[] lastSeenIn;

  private final int firstYear;
  private int alleles;

  Markers(YearSpan years, int generationYears) {
    this.generationYears = generationYears;
    firstYear = years.first();
    lastSeenIn = new int[(years.length() + 1) * LANES];
  }

  long founderGamete() {
    if ((alleles + 1) * LOCI > lastSeen.length) {
      lastSeen = Arrays.copyOf(lastSeen, Math.max(256, 2 * lastSeen.length));
    }
    long allele = alleles++;
    return allele << 32 | allele;
  }

  /** Mendel: each locus takes one of the parent's two alleles, by one of the two lowest bits. */
  static long gamete(Breeder parent, long bits) {
    long fromDam = (-(bits & 1) & LOW) | (-(bits >> 1 & 1) << 32);
    return (parent.damMarkers() & fromDam) | (parent.sireMarkers() & ~fromDam);
  }

  void see(long gamete, int year) {
    see((int) (gamete & LOW) * LOCI, year);
    see((int) (gamete >>> 32) * LOCI + 1, year);
  }

  private void see(int index, int year) {
    // Slot 0 stands for "never", and is not read.
    int slot = year - firstYear + 1;
    int before = lastSeen[index];
    lastSeen[index] = slot;

    lastSeenIn[before * LANES + index % LANES]--;
    lastSeenIn[slot * LANES + index % LANES]++;
  }

  /** Different founder alleles at a locus among the spawners of the last generation. */
  double kept(int year) {
    int slot = year - firstYear + 1;
    int kept = 0;
    for (int i = Math.max(1, slot - generationYears + 1) * LANES; i < (slot + 1) * LANES; i++) {
      kept += lastSeenIn[i];
    }
    return (double) kept / LOCI;
  }
}
