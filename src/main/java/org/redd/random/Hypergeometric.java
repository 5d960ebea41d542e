package org.redd.random;

import org.apache.commons.rng.UniformRandomProvider;

/** Exact draws without replacement. */
public final class Hypergeometric {
  private Hypergeometric() {}

  /** How many of the {@code marked} are among {@code drawn} taken at random from {@code total}. */
  public static long sample(
      UniformRandomProvider random, double total, double marked, double drawn) {
    double unmarked = total - marked;
    double least = Math.max(0, drawn - unmarked);
    double most = Math.min(marked, drawn);
    if (least >= most) {
      return (long) most;
    }
    double mode = Math.floor((drawn + 1.0) * (marked + 1.0) / (total + 2.0));
    mode = Math.max(least, Math.min(most, mode));
    double peak =
        Math.exp(
            logChoose(marked, mode) + logChoose(unmarked, drawn - mode) - logChoose(total, drawn));
    // Inversion outward from the mode, so the steps grow with the SD and not with the mean.
    while (true) {
      double u = random.nextDouble() - peak;
      double low = mode;
      double high = mode;
      double lowMass = peak;
      double highMass = peak;
      if (u < 0) {
        return (long) mode;
      }
      while (lowMass + highMass > 1e-18) {
        highMass *= (marked - high) * (drawn - high) / ((high + 1) * (unmarked - drawn + high + 1));
        high++;
        u -= highMass;
        if (u < 0) {
          return (long) high;
        }
        lowMass *= low * (unmarked - drawn + low) / ((marked - low + 1) * (drawn - low + 1));
        low--;
        u -= lowMass;
        if (u < 0) {
          return (long) low;
        }
      }
    }
  }

  private static double logChoose(double n, double k) {
    double fewer = Math.min(k, n - k);
    return LogFactorial.ratio(n, n - fewer) - LogFactorial.of(fewer);
  }
}
