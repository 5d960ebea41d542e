package org.redd.experiment.metrics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.redd.scenario.Condition;
import org.redd.scenario.Metric;
import org.redd.scenario.Model;
import org.redd.scenario.Quantity;
import org.redd.scenario.Unit;
import org.redd.scenario.value.YearSpan;

/** A metric on one unit: works out its value in a trial. NaN means that it has none there. */
public record Measure(Unit unit, String name, Metric metric, YearSpan years) {
  /**
   * Fractional fish carry rounding error, so 250 can come out as 249.99999999999997. Values this
   * close, relatively, count as equal. Whole fish are never this close.
   */
  private static final double TIE = 1e-12;

  /** Every metric on every unit it covers, unit by unit. */
  public static List<Measure> all(Model model) {
    List<Measure> measures = new ArrayList<>();
    for (Unit unit : model.units()) {
      for (Map.Entry<String, Metric> named : model.metrics().entrySet()) {
        Metric metric = named.getValue();
        if (metric.covers(unit)) {
          measures.add(
              new Measure(unit, named.getKey(), metric.of(unit), metric.years(model.years())));
        }
      }
    }
    return measures;
  }

  public boolean isPooled() {
    return metric.overTrials() == Metric.OverTrials.POOLED;
  }

  /** What is reported for a value: itself, or the metric's sum divided by it. */
  public double reported(double value) {
    return metric.divides() == null ? value : metric.divides() / value;
  }

  /** The quantities it reads. */
  public Stream<Quantity> quantities() {
    return metric.quantities();
  }

  public double value(Trajectory trial) {
    // A test of something never measured must not pass for a test that failed.
    for (Condition test : metric.when()) {
      if (!trial.has(test.quantity())) {
        return Double.NaN;
      }
    }
    return switch (metric.statistic()) {
      case ANY_YEAR -> passingYears(trial) > 0 ? 1 : 0;
      case EVERY_YEAR -> passingYears(trial) == years.length() ? 1 : 0;
      case LAST_YEAR -> passes(trial, years.last()) ? 1 : 0;
      case SHARE_OF_YEARS -> (double) passingYears(trial) / years.length();
      case NUMBER_OF_YEARS -> passingYears(trial);
      case FIRST_YEAR ->
          years.stream()
              .filter(year -> passes(trial, year))
              .asDoubleStream()
              .findFirst()
              .orElse(Double.NaN);
      case MEAN ->
          metric.weightedBy() == null
              ? StatUtils.mean(values(trial))
              : weightedMean(trial, metric.weightedBy());
      case GEOMETRIC_MEAN -> StatUtils.geometricMean(values(trial));
      case HARMONIC_MEAN ->
          1 / DoubleStream.of(values(trial)).map(value -> 1 / value).average().orElse(Double.NaN);
      case MEDIAN -> Estimates.median(values(trial));
      case MINIMUM -> StatUtils.min(values(trial));
      case CV -> Math.sqrt(StatUtils.variance(values(trial))) / StatUtils.mean(values(trial));
      case LAST -> StatUtils.mean(values(trial, years.last() - metric.meanOf() + 1));
      case GROWTH -> {
        double start = meanEnding(trial, years.first() + metric.meanOf() - 1);
        yield start > 0 ? meanEnding(trial, years.last()) / start : Double.NaN;
      }
    };
  }

  /** Whether a year passes all the metric's tests. */
  public boolean passes(Trajectory trial, int year) {
    for (Condition condition : metric.when()) {
      int held = 0;
      for (int back = 0; back < condition.ofLast(); back++) {
        held += holds(condition, trial, year - back) ? 1 : 0;
      }
      if (held < (condition.inAtLeast() == null ? condition.ofLast() : condition.inAtLeast())) {
        return false;
      }
    }
    return true;
  }

  private static boolean holds(Condition test, Trajectory trial, int year) {
    if (!test.status().isEmpty()) {
      return test.status().stream().anyMatch(zone -> trial.in(Quantity.of(zone), year) == 1);
    }
    double value = tested(test, trial, year);
    if (test.below() != null) {
      return value < test.below() * (1 - TIE);
    } else if (test.atMost() != null) {
      return value <= test.atMost() * (1 + TIE);
    } else if (test.above() != null) {
      return value > test.above() * (1 + TIE);
    } else if (test.atLeast() != null) {
      return value >= test.atLeast() * (1 - TIE);
    }
    int before = year - requireNonNull(test.aboveYearsBefore());
    return value > tested(test, trial, before) * (1 + TIE);
  }

  private static double tested(Condition test, Trajectory trial, int year) {
    return test.mean() == Condition.Mean.GEOMETRIC
        ? trial.geometricMean(test.quantity(), year, test.meanOf())
        : trial.mean(test.quantity(), year, test.meanOf());
  }

  private int passingYears(Trajectory trial) {
    int count = 0;
    for (int year = years.first(); year <= years.last(); year++) {
      count += passes(trial, year) ? 1 : 0;
    }
    return count;
  }

  private double weightedMean(Trajectory trial, Quantity weights) {
    double sum = 0;
    double total = 0;
    for (int year = years.first(); year <= years.last(); year++) {
      double weighted = trial.in(requireNonNull(metric.of()), year) * trial.in(weights, year);
      if (!Double.isNaN(weighted)) {
        sum += weighted;
        total += trial.in(weights, year);
      }
    }
    return sum / total;
  }

  private double meanEnding(Trajectory trial, int year) {
    return trial.mean(requireNonNull(metric.of()), year, metric.meanOf());
  }

  public double[] values(Trajectory trial) {
    return values(trial, years.first());
  }

  /** The quantity from a year on, leaving out years in which it has no value. */
  private double[] values(Trajectory trial, int from) {
    Quantity quantity = requireNonNull(metric.of());
    return new YearSpan(from, years.last())
        .stream()
            .mapToDouble(year -> trial.in(quantity, year))
            .filter(value -> !Double.isNaN(value))
            .toArray();
  }
}
