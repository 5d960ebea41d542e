package org.redd.experiment.metrics;

import static org.redd.experiment.metrics.Estimate.withoutInterval;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.redd.random.Streams;
import org.redd.scenario.Metric;

/** The difference between two runs whose trials are paired, with a 95% Monte Carlo interval. */
public final class PairedDifference {
  /** An interval that rests on fewer trials than this would be too narrow, so none is given. */
  public static final int FEWEST_TRIALS = 10;

  private static final int RESAMPLES = 400;

  private PairedDifference() {}

  /** The interval around {@code value}, which is a metric in one arm less the same in another. */
  public static Estimate of(Measure measure, double value, double[] first, double[] second) {
    if (Double.isNaN(value) || measure.isPooled()) {
      return withoutInterval(value);
    }
    if (!isComplete(first)
        || !isComplete(second)
        || measure.metric().overTrials() != Metric.OverTrials.MEAN) {
      return bootstrap(measure, value, first, second);
    }
    double[] changes = MathArrays.ebeSubtract(first, second);
    return measure.metric().statistic().isYesOrNo()
        ? pairedChances(changes)
        : Estimates.mean(changes);
  }

  /** Whether every trial has a value. */
  public static boolean isComplete(double[] values) {
    return DoubleStream.of(values).allMatch(Double::isFinite);
  }

  /** Wald's interval with one more trial changing each way, so that it is never of no width. */
  private static Estimate pairedChances(double[] changes) {
    double n = changes.length + 2.0;
    double up = (DoubleStream.of(changes).filter(change -> change > 0).count() + 1) / n;
    double down = (DoubleStream.of(changes).filter(change -> change < 0).count() + 1) / n;
    double half = Estimate.Z * Math.sqrt((up + down - (up - down) * (up - down)) / n);
    return new Estimate(StatUtils.mean(changes), up - down - half, up - down + half).cutTo(-1, 1);
  }

  /** For medians, and for means that some trials have no value for: trials are resampled whole. */
  private static Estimate bootstrap(
      Measure measure, double value, double[] first, double[] second) {
    if (Math.min(finite(first).length, finite(second).length) < FEWEST_TRIALS) {
      return withoutInterval(value);
    }
    UniformRandomProvider random = Streams.generator(Streams.purpose("bootstrap"));
    int[] picks = new int[first.length];
    double[] changes = new double[RESAMPLES];
    for (int i = 0; i < RESAMPLES; i++) {
      Arrays.setAll(picks, pick -> random.nextInt(picks.length));
      changes[i] = overTrials(measure, first, picks) - overTrials(measure, second, picks);
    }
    double[] sorted = DoubleStream.of(finite(changes)).sorted().toArray();
    return new Estimate(
        value,
        Estimates.quantileOfSorted(sorted, 0.025),
        Estimates.quantileOfSorted(sorted, 0.975));
  }

  private static double overTrials(Measure measure, double[] values, int[] picks) {
    double[] picked = finite(IntStream.of(picks).mapToDouble(i -> values[i]).toArray());
    return measure.reported(
        measure.metric().overTrials() == Metric.OverTrials.MEAN
            ? StatUtils.mean(picked)
            : Estimates.median(picked));
  }

  private static double[] finite(double[] values) {
    return DoubleStream.of(values).filter(Double::isFinite).toArray();
  }
}
