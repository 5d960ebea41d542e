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
  private int[] carried = NONE;
  private long coins;
  private int tosses;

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
    for (int allele : dam) {
      survival *= carries(sire, allele) ? 0.75 : 1;
    }
    return survival;
  }

  /** A survivor carries an allele of one parent half the time, and of both two times in three. */
  int[] ofSurvivor(int[] dam, int[] sire, UniformRandomProvider random) {
    if (carried.length < dam.length + sire.length) {
      carried = new int[2 * (dam.length + sire.length)];
    }
    int count = 0;
    for (int allele : dam) {
      carried[count] = allele;
      count += carries(sire, allele) ? Math.min(1, random.nextInt(3)) : toss(random);
    }
    for (int allele : sire) {
      carried[count] = allele;
      count += carries(dam, allele) ? 0 : toss(random);
    }
    return count == 0 ? NONE : Arrays.copyOf(carried, count);
  }

  /** A fish has a few alleles, and a plain scan of so few is the fastest search. */
  private static boolean carries(int[] alleles, int wanted) {
    for (int allele : alleles) {
      if (allele == wanted) {
        return true;
      }
    }
    return false;
  }

  /** 0 or 1, with 64 tosses from each random number. */
  private int toss(UniformRandomProvider random) {
    if (tosses++ % Long.SIZE == 0) {
      coins = random.nextLong();
    }
    int coin = (int) (coins & 1);
    coins >>>= 1;
    return coin;
  }
}
