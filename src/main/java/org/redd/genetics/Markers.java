package org.redd.genetics;

import java.util.HashMap;
import java.util.Map;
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
    /** The number of the gene pool in which its founder spawned. */
    private short pool;

    /** The last year in which a spawner carried it there, counted from the trial's first. */
    private short lastSeen;
  }

  private final short pool;
  private final int firstYear;
  private final int generationYears;

  /** By year: how many alleles were last seen in it. */
  private final int[] lastSeenIn;

  /** The year in which each allele from another stock was last seen here. */
  private final Map<Allele, Integer> immigrants = new HashMap<>();

  Markers(short pool, YearSpan years, int generationYears) {
    this.pool = pool;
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

  /** Drops the immigrant alleles that no later year's count can include. */
  void closeYear(int year) {
    immigrants.values().removeIf(seen -> seen <= year - firstYear - generationYears);
  }

  /** Mendel: one of a parent's two alleles, by the toss of a coin. */
  private static Allele gamete(Allele[] ofParents, int parent, UniformRandomProvider random) {
    return ofParents[2 * parent + (random.nextBoolean() ? 1 : 0)];
  }

  private Allele newAllele(int now) {
    Allele allele = new Allele();
    allele.pool = pool;
    allele.lastSeen = (short) now;
    lastSeenIn[now]++;
    return allele;
  }

  private Allele see(Allele allele, int now) {
    if (allele.pool == pool) {
      lastSeenIn[allele.lastSeen]--;
      allele.lastSeen = (short) now;
    } else {
      Integer lastSeen = immigrants.put(allele, now);
      if (lastSeen != null) {
        lastSeenIn[lastSeen]--;
      }
    }
    lastSeenIn[now]++;
    return allele;
  }
}
