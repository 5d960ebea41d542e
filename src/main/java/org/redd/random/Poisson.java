package org.redd.random;

import org.apache.commons.rng.UniformRandomProvider;

/** Exact Poisson draws whose mean may change with every draw and may pass 2^31. */
public final class Poisson {
  private Poisson() {}

  public static long sample(UniformRandomProvider random, double mean) {
    if (mean <= 0) {
      return 0;
    }
    return mean < 10 ? byProducts(random, mean) : byRejection(random, mean);
  }

  private static long byProducts(UniformRandomProvider random, double mean) {
    double limit = Math.exp(-mean);
    long count = 0;
    for (double product = random.nextDouble(); product > limit; product *= random.nextDouble()) {
      count++;
    }
    return count;
  }

  /** Transformed rejection with squeeze (Hörmann 1993, algorithm PTRS). */
  private static long byRejection(UniformRandomProvider random, double mean) {
    double b = 0.931 + 2.53 * Math.sqrt(mean);
    double a = -0.059 + 0.02483 * b;
    double squeeze = 0.9277 - 3.6224 / (b - 2);
    while (true) {
      double u = random.nextDouble() - 0.5;
      double v = random.nextDouble();
      double edge = 0.5 - Math.abs(u);
      double k = Math.floor((2 * a / edge + b) * u + mean + 0.43);
      if (edge >= 0.07 && v <= squeeze) {
        return (long) k;
      }
      if (k < 0 || (edge < 0.013 && v > edge)) {
        continue;
      }
      double hat = (1.1239 + 1.1328 / (b - 3.4)) / (a / (edge * edge) + b);
      if (Math.log(v * hat) <= logMass(k, mean)) {
        return (long) k;
      }
    }
  }

  private static double logMass(double k, double mean) {
    if (k < 1024) {
      return k * Math.log(mean) - mean - LogFactorial.of(k);
    }
    // Stirling's series, arranged so that no two huge terms cancel.
    double excess = k - mean;
    return excess
        - k * LogFactorial.logOfRatio(k, mean)
        - 0.5 * Math.log(2 * Math.PI * k)
        - 1 / (12 * k);
  }
}
