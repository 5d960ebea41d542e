package org.redd.fit.backtest;

/**
 * One brood's recruits as they were forecast and as they came, in the file's units.
 *
 * @param origin the last brood year that the fit could see
 * @param crps the continuous ranked probability score of ln(recruits); lower is better
 */
public record Forecast(
    int origin, int year, double observed, double p05, double p50, double p95, double crps) {
  /** 1 for the year after the origin. */
  public int yearsAhead() {
    return year - origin;
  }

  boolean fellBelow() {
    return observed < p05;
  }

  boolean roseAbove() {
    return observed > p95;
  }
}
