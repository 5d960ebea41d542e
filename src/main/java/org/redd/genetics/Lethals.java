package org.redd.genetics;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.jspecify.annotations.Nullable;

/**
 * Recessive lethal alleles, each at a locus of its own and numbered when a founder brings it. Two
 * copies kill, which takes both out of the population: this is what inbreeding purges.
 */
final class Lethals {
  private static final int[] NONE = {};

  private final UniformRandomProvider random;
  private final DiscreteSampler perFounder;
  private final Ancestry ancestry;

  /** Founders carry a Poisson number of alleles, with this mean. */
  Lethals(double mean, Ancestry ancestry, UniformRandomProvider random) {
    this.ancestry = ancestry;
    this.random = random;
    perFounder = mean > 0 ? PoissonSampler.of(random, mean) : () -> 0;
  }

  /** The alleles of each of some fish. */
  int[][] inherit(@Nullable Family[] bornTo) {
    int[][] lethals = new int[bornTo.length][];
    for (int fish = 0; fish < bornTo.length; fish++) {
      Family family = bornTo[fish];
      lethals[fish] = family == null ? ofFounder() : ofSurvivor(family);
    }
    return lethals;
  }

  /** A quarter of a couple's young die of each allele that both parents carry. */
  static double survival(Family family) {
    int[] ofSire = family.parents().lethals()[family.sire()];
    double survival = 1;
    for (int allele : family.parents().lethals()[family.dam()]) {
      if (carries(ofSire, allele)) {
        survival *= 0.75;
      }
    }
    return survival;
  }

  private int[] ofFounder() {
    int[] alleles = new int[perFounder.sample()];
    for (int i = 0; i < alleles.length; i++) {
      alleles[i] = ancestry.newLethal();
    }
    return alleles;
  }

  /** A survivor carries an allele of both parents two times in three, and of one half the time. */
  private int[] ofSurvivor(Family family) {
    int[] ofDam = family.parents().lethals()[family.dam()];
    int[] ofSire = family.parents().lethals()[family.sire()];
    int[] alleles = new int[ofDam.length + ofSire.length];
    int count = 0;
    for (int allele : ofDam) {
      boolean inherited = carries(ofSire, allele) ? random.nextInt(3) < 2 : random.nextBoolean();
      alleles[count] = allele;
      count += inherited ? 1 : 0;
    }
    for (int allele : ofSire) {
      if (!carries(ofDam, allele)) {
        alleles[count] = allele;
        count += random.nextBoolean() ? 1 : 0;
      }
    }
    return count == 0 ? NONE : Arrays.copyOf(alleles, count);
  }

  private static boolean carries(int[] alleles, int allele) {
    for (int carried : alleles) {
      if (carried == allele) {
        return true;
      }
    }
    return false;
  }
}
