package org.redd.genetics;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.YearSpan;

/**
 * Gene dropping at two unlinked neutral loci, to count the founder alleles kept. Each founder
 * brings two alleles of its own to each. At a locus, fish i has alleles 2i and 2i + 1.
 */
final class Markers {
  private static final int LOCI = 2;

  /** One founder's allele, which all who inherit it share. */
  static final class Allele {
    /** The last year in which a spawner carried it, counted from the trial's first. */
    private int lastSeen;
  }

  private final int firstYear;
  private final int generationYears;

  /** By year: how many alleles were last seen in it. */
  private final int[] lastSeenIn;

  Markers(YearSpan years, int generationYears) {
    this.generationYears = generationYears;
    firstYear = years.first();
    lastSeenIn = new int[years.length()];
  }

  /** The alleles of some fish that spawn this year, by locus. */
  Allele[][] inherit(@Nullable Family[] bornTo, int year, UniformRandomProvider random) {
    Allele[][] markers = new Allele[LOCI][2 * bornTo.length];
    int now = year - firstYear;
    for (int locus = 0; locus < LOCI; locus++) {
      Allele[] alleles = markers[locus];
      for (int fish = 0; fish < bornTo.length; fish++) {
        Family family = bornTo[fish];
        if (family == null) {
          alleles[2 * fish] = newAllele(now);
          alleles[2 * fish + 1] = newAllele(now);
        } else {
          Allele[] ofParents = family.parents().markers()[locus];
          alleles[2 * fish] = see(gamete(ofParents, family.dam(), random), now);
          alleles[2 * fish + 1] = see(gamete(ofParents, family.sire(), random), now);
        }
      }
    }
    return markers;
  }

  /** The alleles at a locus among the spawners of the generation that ends this year. */
  double kept(int year) {
    int now = year - firstYear;
    double kept = 0;
    for (int seen = Math.max(0, now - generationYears + 1); seen <= now; seen++) {
      kept += lastSeenIn[seen];
    }
    return kept / LOCI;
  }

  /** Mendel: one of a parent's two alleles, by the toss of a coin. */
  private static Allele gamete(Allele[] ofParents, int parent, UniformRandomProvider random) {
    return ofParents[2 * parent + (random.nextBoolean() ? 1 : 0)];
  }

  private Allele newAllele(int now) {
    Allele allele = new Allele();
    allele.lastSeen = now;
    lastSeenIn[now]++;
    return allele;
  }

  private Allele see(Allele allele, int now) {
    lastSeenIn[allele.lastSeen]--;
    allele.lastSeen = now;
    lastSeenIn[now]++;
    return allele;
  }
}
