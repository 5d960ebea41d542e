package org.redd.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Derives random streams from (seed, trial, purpose). No stream is shared between purposes, so a
 * trial meets the same environment whatever the resolution, the policy or the thread.
 */
public final class Streams {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private Streams() {}

  /** The key of a trial. For one trial number, no two seeds give the same key. */
  public static long trialKey(long seed, long trial) {
    return derive(mix(seed), trial);
  }

  /** The key of a purpose, such as a stock's fates or one rate's deviates. */
  public static long purpose(String name) {
    long key = 0;
    for (int i = 0; i < name.length(); i++) {
      key = derive(key, name.charAt(i));
    }
    return key;
  }

  /** The {@code index}th of a sequence of independent keys. */
  public static long derive(long key, long index) {
    return mix(key + GOLDEN_RATIO * (index + 1));
  }

  /** A generator for many draws. */
  public static UniformRandomProvider generator(long key) {
    return new XoShiRo256PlusPlus(derive(key, 0), derive(key, 1), derive(key, 2), derive(key, 3));
  }

  /** The one standard normal deviate that belongs to a key. */
  public static double normal(long key) {
    return ZigguratSampler.NormalizedGaussian.of(new SplitMix64(key)).sample();
  }

  /** A generator's next standard normal deviate. */
  public static double normal(UniformRandomProvider random) {
    return ZigguratSampler.NormalizedGaussian.of(random).sample();
  }

  /** The one uniform number in [0, 1) that belongs to a key. */
  public static double uniform(long key) {
    return (key >>> 11) * 0x1.0p-53;
  }

  /** The one index below {@code size} that belongs to a key. */
  public static int index(long key, int size) {
    return (int) Math.multiplyHigh(key >>> 1, 2L * size);
  }

  /** Stafford's mix 13, the output function of SplitMix64: one-to-one on 64 bits. */
  private static long mix(long bits) {
    long x = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
    x = (x ^ (x >>> 27)) * 0x94d049bb133111ebL;
    return x ^ (x >>> 31);
  }
}
