package org.redd.genetics;

import java.util.BitSet;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Gene dropping at two unlinked neutral loci, to count the founder alleles kept. Each founder
 * brings two newly numbered alleles to each. At a locus, fish i has alleles 2i and 2i + 1.
 */
final class Markers {
  private static final int LOCI = 2;

  private final Ancestry ancestry;

  /** The alleles among the spawners of each of the last generation's years, used in turn. */
  private final BitSet[] seen;

  Markers(Ancestry ancestry, int generationYears) {
    this.ancestry = ancestry;
    seen = Stream.generate(BitSet::new).limit(generationYears).toArray(BitSet[]::new);
  }

  /** The alleles of some fish that spawn this year, by locus. */
  int[][] inherit(@Nullable Family[] bornTo, int year, UniformRandomProvider random) {
    int[][] markers = new int[LOCI][2 * bornTo.length];
    for (int locus = 0; locus < LOCI; locus++) {
      int[] alleles = markers[locus];
      for (int fish = 0; fish < bornTo.length; fish++) {
        Family family = bornTo[fish];
        if (family == null) {
          alleles[2 * fish] = ancestry.newMarker();
          alleles[2 * fish + 1] = ancestry.newMarker();
        } else {
          int[] ofParents = family.parents().markers()[locus];
          alleles[2 * fish] = gamete(ofParents, family.dam(), random);
          alleles[2 * fish + 1] = gamete(ofParents, family.sire(), random);
        }
      }
      BitSet thisYear = seen[year % seen.length];
      for (int allele : alleles) {
        thisYear.set(allele);
      }
    }
    return markers;
  }

  /** The alleles at a locus among the spawners of the generation that ends this year. */
  double kept() {
    BitSet all = new BitSet();
    for (BitSet ofYear : seen) {
      all.or(ofYear);
    }
    return (double) all.cardinality() / LOCI;
  }

  /** Forgets the generation's first year, to make room for the next. */
  void closeYear(int year) {
    seen[(year + 1) % seen.length].clear();
  }

  /** Mendel: one of a parent's two alleles, by the toss of a coin. */
  private static int gamete(int[] ofParents, int parent, UniformRandomProvider random) {
    return ofParents[2 * parent + (random.nextBoolean() ? 1 : 0)];
  }
}
