package org.redd.population;

import org.apache.commons.rng.UniformRandomProvider;
import org.redd.random.Binomial;
import org.redd.random.Hypergeometric;
import org.redd.random.Poisson;

/** Turns rates into numbers of fish: by drawing whole fish, or by taking the expectation. */
sealed interface Chance {
  /** How many of some fish meet a fate that each meets with a probability. */
  double among(double fish, double probability);

  /** A number of births with a mean. */
  double births(double mean);

  /** How many of {@code marked} are among {@code taken}, chosen at random from {@code total}. */
  double share(double total, double marked, double taken);

  /** A number of fish that is right on average. */
  double about(double fish);

  /** The most fish that a limit allows. */
  double atMost(double limit);

  /** Whole fish, each with its own luck. */
  record Drawn(UniformRandomProvider random) implements Chance {
    /** Forgives the rounding in a limit such as 0.29 x 100. */
    private static final double ROUNDING = 1e-9;

    @Override
    public double among(double fish, double probability) {
      return probability <= 0
          ? 0
          : probability >= 1 ? fish : (double) Binomial.sample(random, (long) fish, probability);
    }

    @Override
    public double births(double mean) {
      return (double) Poisson.sample(random, mean);
    }

    @Override
    public double share(double total, double marked, double taken) {
      return (double) Hypergeometric.sample(random, total, marked, taken);
    }

    @Override
    public double about(double fish) {
      double whole = Math.floor(fish);
      return whole + among(1, fish - whole);
    }

    @Override
    public double atMost(double limit) {
      return Math.floor(limit + ROUNDING);
    }
  }

  /** Fractions of fish, and no luck. */
  record Expected() implements Chance {
    @Override
    public double among(double fish, double probability) {
      return fish * Math.max(0, Math.min(1, probability));
    }

    @Override
    public double births(double mean) {
      return mean;
    }

    @Override
    public double share(double total, double marked, double taken) {
      return taken >= total ? marked : among(marked, taken / total);
    }

    @Override
    public double about(double fish) {
      return fish;
    }

    @Override
    public double atMost(double limit) {
      return limit;
    }
  }
}
