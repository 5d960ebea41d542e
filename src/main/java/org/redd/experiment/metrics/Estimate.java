package org.redd.experiment.metrics;

import java.util.function.DoubleUnaryOperator;

/** A value with its 95% Monte Carlo interval. NaN stands where there is none. */
public record Estimate(double value, double lower, double upper) {
  /** Exactly nothing, with no Monte Carlo error. */
  public static final Estimate ZERO = new Estimate(0, 0, 0);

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

  /** An interval wholly out of range has missed, and cutting it would make it look exact. */
  public Estimate cutTo(double least, double most) {
    Estimate cut = map(bound -> Math.max(least, Math.min(most, bound)));
    return upper < least || lower > most ? withoutInterval(cut.value) : cut;
  }
}
