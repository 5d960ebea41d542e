package org.redd.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Metric;
import org.redd.scenario.YearSpan;

/**
 * Sums up a metric's trials, with 95% intervals for the error that comes of having only so many.
 */
final class Estimates {
  private static final double Z = 1.959963984540054;

  private Estimates() {}

  /** The metric's own row, then one for each percentile that it asks for. */
  static List<MetricResult> of(Measure measure, double[] byTrial, @Nullable PooledMedian pooled) {
    Metric metric = measure.metric();
    double[] values = DoubleStream.of(byTrial).filter(Double::isFinite).toArray();
    boolean median = metric.overTrials() == Metric.OverTrials.MEDIAN;
    if (median || !metric.percentiles().isEmpty()) {
      Arrays.sort(values);
    }
    MetricResult.Scale scale = scale(metric);
    Estimate estimate =
        metric.statistic().isYesOrNo()
            ? proportion(StatUtils.sum(values), values.length)
            : median ? quantile(values, 0.5) : within(mean(values), scale, measure.years());
    if (pooled != null) {
      estimate = pooled.estimate();
    }
    if (metric.divides() != null) {
      estimate =
          new Estimate(
              finite(measure.reported(estimate.value())),
              finite(measure.reported(estimate.upper())),
              finite(measure.reported(estimate.lower())));
    }
    Metric.Goal goal = metric.target();
    MetricResult.Target target =
        goal == null ? null : new MetricResult.Target(goal.limit(), goal.atLeast() != null);
    String description = MetricText.of(metric, measure.years());
    List<MetricResult> rows = new ArrayList<>();
    rows.add(
        new MetricResult(
            measure.unit().name(),
            measure.name(),
            description,
            scale,
            estimate,
            target,
            values.length));
    for (int percentile : metric.percentiles()) {
      rows.add(
          new MetricResult(
              measure.unit().name(),
              measure.name() + "P" + percentile,
              "percentile " + percentile + " over trials of " + description,
              scale,
              quantile(values, percentile / 100.0),
              null,
              values.length));
    }
    return rows;
  }

  private static double finite(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Wilson's score interval, which stays honest when no trial, or every trial, says yes. */
  static Estimate proportion(double successes, int trials) {
    double p = successes / trials;
    double z2 = Z * Z / trials;
    double centre = (p + z2 / 2) / (1 + z2);
    double half = Math.sqrt(z2 * (p * (1 - p) + z2 / 4)) / (1 + z2);
    return new Estimate(p, p == 0 ? 0 : centre - half, p == 1 ? 1 : centre + half);
  }

  /** Cuts an interval to the values that the metric can take. */
  private static Estimate within(Estimate estimate, MetricResult.Scale scale, YearSpan years) {
    double least = scale == MetricResult.Scale.YEAR ? years.first() : 0;
    double most =
        switch (scale) {
          case PROPORTION -> 1;
          case YEAR -> years.last();
          case NUMBER -> Double.MAX_VALUE;
        };
    return new Estimate(
        estimate.value(), Math.max(least, estimate.lower()), Math.min(most, estimate.upper()));
  }

  /** Student's t interval. */
  static Estimate mean(double[] values) {
    double mean = StatUtils.mean(values);
    if (values.length < 2) {
      return new Estimate(mean, Double.NaN, Double.NaN);
    }
    double t = new TDistribution(null, values.length - 1).inverseCumulativeProbability(0.975);
    double half = t * Math.sqrt(StatUtils.variance(values, mean) / values.length);
    return new Estimate(mean, mean - half, mean + half);
  }

  /** The interval between the order statistics that bracket a quantile 95% of the time. */
  static Estimate quantile(double[] sorted, double p) {
    int n = sorted.length;
    double half = Z * Math.sqrt(n * p * (1 - p));
    int low = (int) Math.floor(n * p - half) - 1;
    int high = (int) Math.ceil(n * p + half);
    return new Estimate(
        quantileOfSorted(sorted, p),
        low < 0 ? Double.NaN : sorted[low],
        high >= n ? Double.NaN : sorted[high]);
  }

  /** R's default quantile (type 7). */
  static double quantileOfSorted(double[] sorted, double p) {
    return quantileByRank(rank -> sorted[rank], sorted.length, p);
  }

  static double quantileByRank(IntToDoubleFunction valueAtRank, int count, double p) {
    if (count == 0) {
      return Double.NaN;
    }
    double position = (count - 1) * p;
    int below = (int) position;
    double low = valueAtRank.applyAsDouble(below);
    return position == below
        ? low
        : low + (position - below) * (valueAtRank.applyAsDouble(below + 1) - low);
  }

  private static MetricResult.Scale scale(Metric metric) {
    return switch (metric.statistic()) {
      case ANY_YEAR, EVERY_YEAR, LAST_YEAR, SHARE_OF_YEARS -> MetricResult.Scale.PROPORTION;
      case FIRST_YEAR -> MetricResult.Scale.YEAR;
      case NUMBER_OF_YEARS, CV, GROWTH -> MetricResult.Scale.NUMBER;
      case MEAN, HARMONIC_MEAN, MEDIAN, MINIMUM, LAST ->
          requireNonNull(metric.of()).isProportion()
              ? MetricResult.Scale.PROPORTION
              : MetricResult.Scale.NUMBER;
    };
  }
}
