package org.redd.status;

import org.jspecify.annotations.Nullable;

/**
 * The decision tree of Pestal et al. (2023), with what it must know of one stock.
 *
 * @param absolute whether the counts are of all the spawners, and not an index of them
 */
public record StatusCriteria(boolean absolute, @Nullable Benchmarks benchmarks) {
  /** COSEWIC's limit of 1,000 mature fish, with a margin for counting error. */
  public static final double VERY_FEW_SPAWNERS = 1_500;

  public static final double FEW_SPAWNERS = 10_000;
  public static final double UPPER_MARGIN = 1.1;
  public static final double LOW_TREND_PERCENT = 79;
  public static final double HIGH_TREND_PERCENT = 233;
  public static final double STEEP_DECLINE_PERCENT = -70;

  /** In spawners: usually Sgen, and 80% of Smsy. */
  public record Benchmarks(double lower, double upper) {}

  /** The first rule that applies. A metric that is missing, as NaN, is under no limit. */
  public StatusRule decide(StatusMetrics metrics) {
    double mean = metrics.generationMean();
    boolean lowTrend = metrics.longTrend() < LOW_TREND_PERCENT;
    if (absolute && mean < VERY_FEW_SPAWNERS) {
      return StatusRule.VERY_FEW;
    }
    if (absolute && mean < FEW_SPAWNERS) {
      if (benchmarks != null) {
        return mean < benchmarks.lower() ? StatusRule.FEW_AND_UNDER_LOWER : StatusRule.FEW;
      }
      return lowTrend ? StatusRule.FEW_AND_LOW_TREND : StatusRule.FEW;
    }
    if (benchmarks != null && !Double.isNaN(mean)) {
      if (mean < benchmarks.lower()) {
        return StatusRule.UNDER_LOWER;
      }
      return mean / benchmarks.upper() >= UPPER_MARGIN
          ? StatusRule.OVER_UPPER
          : StatusRule.BETWEEN_BENCHMARKS;
    }
    if (Double.isNaN(metrics.longTrend())) {
      return Double.isNaN(mean) ? StatusRule.NO_GENERATION_MEAN : StatusRule.NO_LONG_TREND;
    }
    if (lowTrend) {
      return StatusRule.LOW_TREND;
    }
    if (metrics.percentChange() < STEEP_DECLINE_PERCENT) {
      return StatusRule.STEEP_DECLINE;
    }
    return metrics.longTrend() >= HIGH_TREND_PERCENT
        ? StatusRule.HIGH_TREND
        : StatusRule.MIDDLE_TREND;
  }
}
