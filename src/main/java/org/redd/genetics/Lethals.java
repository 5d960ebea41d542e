package org.redd.genetics;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.redd.random.Poisson;

/**
 * Recessive lethal alleles, each unique to the founder that brought it. Two copies kill, which
 * takes both out of the population: this is what inbreeding purges.
 */
final class Lethals {
  private static final int[] NONE = {};

  private final double perFounder;
  private int alleles;

  Lethals(double perFounder) {
    this.perFounder = perFounder;
  }

  int[] ofFounder(UniformRandomProvider random) {
    int count = (int) Poisson.sample(random, perFounder);
    alleles += count;
    int[] own = new int[count];
    for (int i = 0; i < count; i++) {
      own[i] = alleles - count + i;
    }
    return own;
  }

  /** A quarter of the young die of each allele that both parents carry. */
  static double survival(int[] dam, int[] sire) {
    double survival = 1;
    for (int d = 0, s = 0; d < dam.length && s < sire.length; ) {
      int order = Integer.compare(dam[d], sire[s]);
      survival *= order == 0 ? 0.75 : 1;
      d += order <= 0 ? 1 : 0;
      s += order >= 0 ? 1 : 0;
    }
    return survival;
  }

  /** A survivor carries an allele of one parent half the time, and of both two times in three. */
  static int[] ofSurvivor(int[] dam, int[] sire, UniformRandomProvider random) {
    if (dam.length + sire.length == 0) {
      return NONE;
    }
    int[] carried = new int[dam.length + sire.length];
    int count = 0;
    for (int d = 0, s = 0; d < dam.length || s < sire.length; ) {
      int order = d == dam.length ? 1 : s == sire.length ? -1 : Integer.compare(dam[d], sire[s]);
      carried[count] = order <= 0 ? dam[d] : sire[s];
      count += random.nextDouble() < (order == 0 ? 2.0 / 3 : 0.5) ? 1 : 0;
      d += order <= 0 ? 1 : 0;
      s += order >= 0 ? 1 : 0;
    }
    return Arrays.copyOf(carried, count);
  }
}
