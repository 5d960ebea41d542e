package org.redd.experiment.metrics;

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
import org.redd.scenario.value.YearSpan;
import org.redd.text.Numbers;

/**
 * Sums up a metric's trials, with 95% intervals for the error that comes of having only so many.
 */
public final class Estimates {

  /** The mean at which a Poisson count reaches 1, 2 or 3 one time in 20. */
  private static final double[] FEW_EVENTS = {0.0513, 0.3554, 0.8177};

  /** The values that a metric can take. */
  private record Limits(double least, double most) {
    static Limits of(Measure measure, double[] values) {
      YearSpan years = measure.years();
      if (measure.metric().statistic() == Metric.Statistic.NUMBER_OF_YEARS) {
        return new Limits(0, years.length());
      }
      return switch (scale(measure.metric())) {
        case PROPORTION -> new Limits(0, 1);
        case YEAR -> new Limits(years.first(), years.last());
        case NUMBER, DAY ->
            new Limits(StatUtils.min(values) < 0 ? -Double.MAX_VALUE : 0, Double.MAX_VALUE);
      };
    }

    boolean hasEndAt(double value) {
      return value == least || value == most;
    }

    Estimate cut(Estimate estimate) {
      return new Estimate(
          estimate.value(), Math.max(least, estimate.lower()), Math.min(most, estimate.upper()));
    }
  }

  private Estimates() {}

  /** The metric's own row, then one for each percentile that it asks for. */
  public static List<MetricResult> of(
      Measure measure, double[] byTrial, @Nullable PooledMedian pooled) {
    Metric metric = measure.metric();
    double[] values = DoubleStream.of(byTrial).filter(Double::isFinite).toArray();
    boolean median = metric.overTrials() == Metric.OverTrials.MEDIAN;
    if (median || !metric.percentiles().isEmpty()) {
      Arrays.sort(values);
    }
    MetricResult.ValueKind scale = scale(metric);
    Estimate estimate;
    boolean rough = false;
    if (pooled != null) {
      estimate = pooled.estimate();
      rough = values.length < SkewedMean.FEWEST_TRIALS;
    } else if (metric.statistic().isYesOrNo()) {
      estimate = proportion(StatUtils.sum(values), values.length);
    } else if (median) {
      estimate = quantile(values, 0.5);
    } else {
      SkewedMean mean = new SkewedMean(values);
      Limits limits = Limits.of(measure, values);
      if (mean.isConstant() && countsYears(metric) && limits.hasEndAt(values[0])) {
        // A mean share can be no further from 0 than the chance of a trial with any such year.
        Estimate share = proportion(values[0] == 0 ? 0 : values.length, values.length);
        estimate = share.map(part -> limits.most() * part);
      } else {
        estimate = limits.cut(mean.estimate());
        rough = mean.isRough();
      }
    }
    if (metric.divides() != null) {
      Estimate divided = estimate.map(value -> Numbers.finiteOrNaN(measure.reported(value)));
      estimate =
          new Estimate(divided.value(), /* lower= */ divided.upper(), /* upper= */ divided.lower());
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
            values.length,
            rough));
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

  private static boolean countsYears(Metric metric) {
    return metric.statistic() == Metric.Statistic.SHARE_OF_YEARS
        || metric.statistic() == Metric.Statistic.NUMBER_OF_YEARS;
  }

  /** Wilson's score interval, which stays honest when no trial, or every trial, says yes. */
  public static Estimate proportion(double successes, int trials) {
    double p = successes / trials;
    double z2 = Estimate.Z * Estimate.Z / trials;
    double centre = (p + z2 / 2) / (1 + z2);
    double half = Math.sqrt(z2 * (p * (1 - p) + z2 / 4)) / (1 + z2);
    return new Estimate(
        p,
        p == 0 ? 0 : Math.min(centre - half, poissonBound(successes, trials)),
        p == 1 ? 1 : Math.max(centre + half, 1 - poissonBound(trials - successes, trials)));
  }

  /** Wilson's lower end is too high for 1 to 3 events, where it covers as little as 84%. */
  private static double poissonBound(double events, int trials) {
    return events >= 1 && events <= Math.min(FEW_EVENTS.length, trials / 2)
        ? FEW_EVENTS[(int) events - 1] / trials
        : 1;
  }

  /** Student's t interval. */
  public static Estimate mean(double[] values) {
    double mean = StatUtils.mean(values);
    if (values.length < 2) {
      return Estimate.withoutInterval(mean);
    }
    double half =
        studentsT(values.length) * Math.sqrt(StatUtils.variance(values, mean) / values.length);
    return new Estimate(mean, mean - half, mean + half);
  }

  /** The standard errors in half a 95% interval, for a mean of so many values. */
  static double studentsT(int count) {
    return new TDistribution(null, count - 1).inverseCumulativeProbability(0.975);
  }

  /** The interval between the order statistics that bracket a quantile 95% of the time. */
  static Estimate quantile(double[] sorted, double p) {
    int n = sorted.length;
    double half = Estimate.Z * Math.sqrt(n * p * (1 - p));
    int low = (int) Math.floor(n * p - half) - 1;
    int high = (int) Math.ceil(n * p + half);
    return new Estimate(
        quantileOfSorted(sorted, p),
        low < 0 ? Double.NaN : sorted[low],
        high >= n ? Double.NaN : sorted[high]);
  }

  public static double median(double[] values) {
    return quantileOfSorted(DoubleStream.of(values).sorted().toArray(), 0.5);
  }

  /** R's default quantile (type 7). */
  public static double quantileOfSorted(double[] sorted, double p) {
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

  private static MetricResult.ValueKind scale(Metric metric) {
    return switch (metric.statistic()) {
      case ANY_YEAR, EVERY_YEAR, LAST_YEAR, SHARE_OF_YEARS -> MetricResult.ValueKind.PROPORTION;
      case FIRST_YEAR -> MetricResult.ValueKind.YEAR;
      case NUMBER_OF_YEARS, CV, GROWTH -> MetricResult.ValueKind.NUMBER;
      case MEAN, GEOMETRIC_MEAN, HARMONIC_MEAN, MEDIAN, MINIMUM, LAST ->
          requireNonNull(metric.of()).isProportion()
              ? MetricResult.ValueKind.PROPORTION
              : metric.of().isDay() && metric.divides() == null
                  ? MetricResult.ValueKind.DAY
                  : MetricResult.ValueKind.NUMBER;
    };
  }
}
