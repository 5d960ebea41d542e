package org.redd.status;

import org.jspecify.annotations.Nullable;
import org.redd.status.TrendMethod.Smoothing;

/**
 * A stock's spawners, added a year at a time, so that a year's status never rests on later years.
 * The cost of a year does not grow with the series.
 */
public final class SpawnerSeries {
  /** The years with a count that the long-term trend needs. */
  public static final int LONG_TREND_YEARS = 15;

  private final TrendMethod method;
  private final LogSeries abundance = new LogSeries();
  private final LogSeries trend = new LogSeries();
  private final LogSeries smoothed = new LogSeries();
  private int yearsWithoutFish;

  /** Null unless odd and even years are separate lines. */
  private final @Nullable BroodLines lines;

  public SpawnerSeries(TrendMethod method) {
    this(method, false);
  }

  /**
   * A series in which the zeros of a line that has never had fish may be gaps.
   *
   * @param biennial whether all fish return at age 2, as pink salmon do
   */
  public SpawnerSeries(TrendMethod method, boolean biennial) {
    this.method = method;
    lines = biennial ? new BroodLines() : null;
  }

  /** Adds the next year: NaN if it has no count. */
  public void add(double spawners) {
    double count = lines == null ? spawners : lines.next(spawners);
    add(count, count);
  }

  /** Adds the next year, where the trends are read from another count, such as of females. */
  public void add(double spawners, double forTrend) {
    abundance.addCount(spawners);
    trend.addCount(forTrend);
    if (method.smoothing() != Smoothing.NONE && trend.years() >= method.generation()) {
      smoothed.addLog(trend.meanOfLast(method.generation()));
    }
    yearsWithoutFish = spawners > 0 ? 0 : yearsWithoutFish + 1;
  }

  /** The metrics of the year last added. */
  public StatusMetrics metrics() {
    int generation = method.generation();
    LogSeries forLong = method.smoothing() == Smoothing.BOTH ? smoothed : trend;
    LogSeries forChange = method.smoothing() == Smoothing.NONE ? trend : smoothed;
    double mean = StrictMath.exp(abundance.meanOfLast(generation));
    double ratio =
        forLong.counted() < LONG_TREND_YEARS
            ? Double.NaN
            : StrictMath.exp(forLong.meanOfLast(generation) - forLong.mean());
    double slope = forChange.slopeOfLast(method.changeYears());
    // A generation of zeros is no fish, whatever stands in for one zero. NaN stays NaN.
    double present = yearsWithoutFish >= generation ? 0 : 1;
    return new StatusMetrics(
        present * withoutRoundingError(mean),
        present * Math.rint(100 * ratio),
        100 * StrictMath.expm1(slope * (method.changeYears() - 1)));
  }

  /** So that 1,500 spawners every year are not 1,499.9999999 and under the limit. */
  private static double withoutRoundingError(double mean) {
    double whole = Math.rint(mean);
    return Math.abs(mean - whole) < 1e-12 * mean ? whole : mean;
  }
}
