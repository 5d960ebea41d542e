package org.redd.status;

/**
 * How a series of spawners becomes its metrics.
 *
 * @param generation in years
 * @param changeYears the years over which the percent change is measured
 */
public record TrendMethod(int generation, Smoothing smoothing, int changeYears) {
  /** Which trends are read from a running geometric mean of one generation. */
  public enum Smoothing {
    NONE,
    CHANGE,
    BOTH
  }

  /** No smoothing, and the change over three generations. */
  public static TrendMethod plain(int generation) {
    return new TrendMethod(generation, Smoothing.NONE, 3 * generation);
  }
}
