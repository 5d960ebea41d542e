package org.redd.random;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Exact binomial draws. The libraries' samplers stop at 2^31 trials or set up anew for each n and
 * p, and here both change with every draw.
 */
public final class Binomial {
  /** 1/(k + 1): a division in the loop would take longer than all the rest of it. */
  private static final double[] RECIPROCALS =
      IntStream.rangeClosed(1, 64).mapToDouble(k -> 1.0 / k).toArray();

  /** Up to this many trials, a draw for each is quicker than the logarithms of inversion. */
  private static final int FEW = 16;

  private Binomial() {}

  /** Successes in {@code n} trials of probability {@code p}. */
  public static long sample(UniformRandomProvider random, long n, double p) {
    if (n <= 0 || p <= 0) {
      return 0;
    }
    if (p >= 1) {
      return n;
    }
    if (n <= FEW) {
      return oneByOne(random, n, p);
    }
    double rarer = Math.min(p, 1 - p);
    long count = n * rarer < 10 ? byInversion(random, n, rarer) : byRejection(random, n, rarer);
    return p > 0.5 ? n - count : count;
  }

  private static long oneByOne(UniformRandomProvider random, long n, double p) {
    long count = 0;
    for (int trial = 0; trial < n; trial++) {
      count += Streams.uniform(random.nextLong()) < p ? 1 : 0;
    }
    return count;
  }

  private static long byInversion(UniformRandomProvider random, long n, double p) {
    double odds = p / (1 - p);
    double none = Math.exp(n * (p < 1e-6 ? Math.log1p(-p) : Math.log(1 - p)));
    while (true) {
      double u = Streams.uniform(random.nextLong());
      double mass = none;
      // Rounding can leave u above the total mass; the mass then falls to 0 and we draw again.
      for (long k = 0; mass > 0; k++) {
        if (u < mass) {
          return k;
        }
        u -= mass;
        mass *= odds * (n - k) * (k < RECIPROCALS.length ? RECIPROCALS[(int) k] : 1.0 / (k + 1));
      }
    }
  }

  /** Transformed rejection with squeeze (Hörmann 1993, algorithm BTRS). Needs n p of 10 or more. */
  private static long byRejection(UniformRandomProvider random, long n, double p) {
    double sd = Math.sqrt(n * p * (1 - p));
    double b = 1.15 + 2.53 * sd;
    double a = -0.0873 + 0.0248 * b + 0.01 * p;
    double centre = n * p + 0.5;
    double squeeze = 0.92 - 4.2 / b;
    while (true) {
      double u = Streams.uniform(random.nextLong()) - 0.5;
      double v = Streams.uniform(random.nextLong());
      double edge = 0.5 - Math.abs(u);
      double k = Math.floor((2 * a / edge + b) * u + centre);
      if (k < 0 || k > n) {
        continue;
      }
      if (edge >= 0.07 && v <= squeeze) {
        return (long) k;
      }
      double mode = Math.floor((n + 1) * p);
      double hat = (2.83 + 5.1 / b) * sd / (a / (edge * edge) + b);
      double logMassOverMode =
          LogFactorial.ratio(mode, k)
              + LogFactorial.ratio(n - mode, n - k)
              + (k - mode) * Math.log(p / (1 - p));
      if (Math.log(v * hat) <= logMassOverMode) {
        return (long) k;
      }
    }
  }
}
