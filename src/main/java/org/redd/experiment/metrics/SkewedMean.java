package org.redd.experiment.metrics;

import org.apache.commons.math3.stat.StatUtils;

/** The 95% interval of a mean of trials that may be far from normal, and when not to trust it. */
final class SkewedMean {
  /** Fewer trials than this say too little about the shape of their distribution. */
  static final int FEWEST_TRIALS = 30;

  /** The skewness of a mean that rests on ten equal events among many trials: 1 / sqrt(10). */
  private static final double MOST_SKEWNESS = 0.316;

  private final Estimate student;
  private final int trials;

  /** Of the mean: that of the trials over the root of their number. NaN if they do not vary. */
  private final double skewness;

  SkewedMean(double[] values) {
    student = Estimates.mean(values);
    trials = values.length;
    skewness =
        StatUtils.min(values) < StatUtils.max(values)
            ? skewness(values, student.value())
            : Double.NaN;
  }

  /** Whether every trial gave the same value. */
  boolean isConstant() {
    return trials > 1 && Double.isNaN(skewness);
  }

  boolean isRough() {
    return trials < FEWEST_TRIALS || isConstant() || Math.abs(skewness) > MOST_SKEWNESS;
  }

  /**
   * Student's interval, stretched on the side of the long tail. A sample that missed the tail has
   * both a low mean and a low variance, so Student's alone misses on that side.
   */
  Estimate estimate() {
    if (trials < 3 || isConstant()) {
      return student;
    }
    double mean = student.value();
    double t = Estimates.studentsT(trials);
    double error = (student.upper() - mean) / t;
    return new Estimate(
        mean,
        Math.min(student.lower(), mean - error * skewed(t)),
        Math.max(student.upper(), mean - error * skewed(-t)));
  }

  /**
   * The quantile of the t statistic under skew, by Hall's cubic transformation: (c - 1) / 2a, where
   * c is the cube root of 1 + 6a(t - a). It is rearranged so that a may be 0.
   */
  private double skewed(double t) {
    double a = skewness / 6;
    double c = StrictMath.cbrt(1 + 6 * a * (t - a));
    return 3 * (t - a) / (c * c + c + 1);
  }

  /** The library's skewness is 0 for any variance under 1e-19, which a dying stock can have. */
  private static double skewness(double[] values, double mean) {
    double n = values.length;
    double sd = Math.sqrt(StatUtils.variance(values, mean));
    double cubes = 0;
    for (double value : values) {
      double z = (value - mean) / sd;
      cubes += z * z * z;
    }
    return n < 3 ? 0 : cubes * Math.sqrt(n) / ((n - 1) * (n - 2));
  }
}
