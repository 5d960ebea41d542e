package org.redd.experiment.metrics;

import java.util.function.DoubleUnaryOperator;

/** A value with its 95% Monte Carlo interval. NaN stands where there is none. */
public record Estimate(double value, double lower, double upper) {
  /** The standard errors in half a 95% interval, for a normal error. */
  public static final double Z = 1.959963984540054;

  public static Estimate withoutInterval(double value) {
    return new Estimate(value, Double.NaN, Double.NaN);
  }

  /** The value and both ends, each put through a function. One that falls reverses the ends. */
  public Estimate map(DoubleUnaryOperator change) {
    return new Estimate(
        change.applyAsDouble(value), change.applyAsDouble(lower), change.applyAsDouble(upper));
  }
}
