package org.redd.benchmark;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.redd.random.Binomial;
import org.redd.random.Hypergeometric;
import org.redd.random.Poisson;
import org.redd.random.Streams;

/**
 * The floor: Sakinaw at the cohort resolution as one hand-written loop, with the engine's samplers
 * and the same draws (two sexes, each stock type apart), but no ledger, schedule or scenario.
 */
final class SakinawFloor {
  /** Wild, hatchery and unclipped, each as females then males. */
  private static final int KINDS = 6;

  private static final int HATCHERY = 2;
  private static final int UNCLIPPED = 4;
  private static final long CEILING = 500;

  private final long[] eggs = new long[KINDS];
  private final long[] fry = new long[KINDS];
  private final long[] smolts = new long[KINDS];
  private final long[] three = new long[KINDS];
  private final long[] four = new long[KINDS];
  private final long[] five = new long[KINDS];
  private final long[] spawners = new long[KINDS];
  private UniformRandomProvider random = Streams.generator(0);

  /** Bit 0 is quasi-extinction, and bit 1 recovery. */
  int trial(long trial) {
    long key = Streams.trialKey(1, trial);
    random = Streams.generator(key);
    start();
    boolean quasiExtinct = false;
    long females = 0;
    for (int year = 2000; year <= 2017; year++) {
      if (year > 2000) {
        age(Streams.derive(key, year));
      }
      stock(
          year == 2002
              ? 32_710
              : year == 2003 ? 13_300 : year == 2005 || year == 2006 ? 84_000 : 0);
      thin();
      females = returnAndSpawn();
      quasiExtinct |= females < 20;
    }
    return (quasiExtinct ? 1 : 0) | (females >= 250 ? 2 : 0);
  }

  private void start() {
    long[][] classes = {eggs, fry, smolts, three, four, five};
    long[] females = {0, 4735, 1051, 105, 64, 1};
    for (int age = 0; age < classes.length; age++) {
      Arrays.fill(classes[age], 0);
      Arrays.fill(classes[age], 0, 2, females[age]);
    }
  }

  private void age(long key) {
    double egg = lognormal(Streams.derive(key, 0), 0.12966, 0.14326);
    double lake = lognormal(Streams.derive(key, 1), 0.22538, 0.45535);
    double sea = lognormal(Streams.derive(key, 2), 0.08862, 0.46853);
    for (int kind = 0; kind < KINDS; kind++) {
      five[kind] = Binomial.sample(random, four[kind], 0.8);
      four[kind] = Binomial.sample(random, three[kind], 0.8);
      three[kind] = Binomial.sample(random, smolts[kind], sea);
      smolts[kind] = Binomial.sample(random, fry[kind], kind / 2 == HATCHERY / 2 ? 0.3 : lake);
      fry[kind] = Binomial.sample(random, eggs[kind], egg);
      eggs[kind] = 0;
    }
  }

  private void stock(long released) {
    fry[HATCHERY] = Binomial.sample(random, released, 0.5);
    fry[HATCHERY + 1] = released - fry[HATCHERY];
  }

  private void thin() {
    long left = 0;
    for (int kind = 0; kind < KINDS; kind += 2) {
      left += four[kind] + five[kind];
    }
    long excess = left - CEILING;
    double risk = (double) excess / left;
    for (int i = 0; i < KINDS && risk > 0; i++) {
      long[] age = i % 2 == 0 ? four : five;
      int kind = i / 2 * 2;
      long removed =
          Hypergeometric.sample(random, (double) left, (double) age[kind], (double) excess);
      left -= age[kind];
      excess -= removed;
      age[kind] -= removed;
      age[kind + 1] -= Binomial.sample(random, age[kind + 1], risk);
    }
  }

  private long returnAndSpawn() {
    long counted = 0;
    for (int kind = 0; kind < KINDS; kind++) {
      long mature = Binomial.sample(random, four[kind], 0.95);
      four[kind] -= mature;
      long escaped = Binomial.sample(random, mature + five[kind], 0.9);
      counted += kind % 2 == 0 ? escaped : 0;
      spawners[kind] = Binomial.sample(random, Binomial.sample(random, escaped, 0.9), 0.95);
    }
    for (int kind = 0; kind < KINDS && spawners[1] + spawners[3] + spawners[5] > 0; kind += 2) {
      long laid = Poisson.sample(random, 2500.0 * spawners[kind]);
      long daughters = Binomial.sample(random, laid, 0.5);
      int young = kind == HATCHERY ? UNCLIPPED : 0;
      eggs[young] += daughters;
      eggs[young + 1] += laid - daughters;
    }
    return counted;
  }

  private static double lognormal(long key, double median, double sigma) {
    return Math.min(1, median * StrictMath.exp(sigma * Streams.normal(key)));
  }
}
