package org.redd.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;

/** Differences among individuals, as gamma-distributed factors. */
public final class Gamma {
  private Gamma() {}

  /** The sum of {@code count} independent factors, each of mean 1 and a CV. */
  public static double sumOfUnitMeans(UniformRandomProvider random, double count, double cv) {
    return cv < 1e-6
        ? count
        : AhrensDieterMarsagliaTsangGammaSampler.of(random, count / (cv * cv), cv * cv).sample();
  }
}
