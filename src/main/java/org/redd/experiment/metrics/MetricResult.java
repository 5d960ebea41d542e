package org.redd.experiment.metrics;

import org.jspecify.annotations.Nullable;

/**
 * A metric over all trials.
 *
 * @param unit the stock or group
 * @param description a noun phrase, such as {@code the chance of fewer than 20 female spawners in
 *     any year from 2000 to 2017}
 * @param trialsWithValue how many trials the estimate rests on; a ratio has no value in some
 * @param rough whether the interval may cover well under 95%, because the trials are few or too few
 *     differ from the rest; false in a checkpoint that does not say
 */
public record MetricResult(
    String unit,
    String metric,
    String description,
    ValueKind scale,
    Estimate estimate,
    @Nullable Target target,
    int trialsWithValue,
    boolean rough) {

  /** A result whose interval can be trusted. */
  public MetricResult(
      String unit,
      String metric,
      String description,
      ValueKind scale,
      Estimate estimate,
      @Nullable Target target,
      int trialsWithValue) {
    this(unit, metric, description, scale, estimate, target, trialsWithValue, false);
  }

  /** How to print the estimate. */
  public enum ValueKind {
    /** From 0 to 1, best shown as a percentage. */
    PROPORTION,
    NUMBER,
    /** A calendar year, printed without grouping. */
    YEAR,
    /** A day of the year, from 1 on 1 January. */
    DAY
  }

  /**
   * What the metric must be for the population to count as viable.
   *
   * @param atLeast true for {@code value >= limit}, false for {@code value < limit}
   */
  public record Target(double limit, boolean atLeast) {
    public boolean isMetBy(double value) {
      return atLeast ? value >= limit : value < limit;
    }

    /** Whether the limit lies inside the interval, so that more trials could turn the verdict. */
    public boolean isTooCloseToCall(Estimate estimate) {
      return isMetBy(estimate.lower()) != isMetBy(estimate.upper());
    }
  }
}
