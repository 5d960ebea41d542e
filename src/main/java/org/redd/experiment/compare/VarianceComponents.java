package org.redd.experiment.compare;

import static org.redd.experiment.metrics.Estimate.withoutInterval;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.redd.environment.RateVariation;
import org.redd.experiment.compare.ComparisonResult.Part;
import org.redd.experiment.compare.ComparisonResult.RiskSource;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.Estimates;
import org.redd.experiment.metrics.Measure;
import org.redd.random.Streams;
import org.redd.scenario.Metric;

/** Paired differences and components of variance, with 95% Monte Carlo intervals. */
final class ComparisonStatistics {
  static final Estimate ZERO = new Estimate(0, 0, 0);

  private static final int RESAMPLES = 400;

  /** An interval that rests on fewer trials than this would be too narrow, so none is given. */
  private static final int FEWEST_TRIALS = 10;

  private ComparisonStatistics() {}

  /** The interval around {@code value}, which is a metric in one arm less the same in another. */
  static Estimate difference(Measure measure, double value, double[] first, double[] second) {
    if (Double.isNaN(value) || measure.isPooled()) {
      return withoutInterval(value);
    }
    if (!isComplete(first)
        || !isComplete(second)
        || measure.metric().overTrials() != Metric.OverTrials.MEAN) {
      return bootstrap(measure, value, first, second);
    }
    double[] changes = each(first.length, i -> first[i] - second[i]);
    return measure.metric().statistic().isYesOrNo()
        ? pairedChances(changes)
        : Estimates.mean(changes);
  }

  /**
   * A nested analysis of variance, from four runs of each trial that share its parameters. Runs a
   * and b share one set of years, and c and d another. All four have their own fates.
   *
   * @param present a source that the model lacks gets exactly 0
   */
  static List<Part> variance(
      double[] a, double[] b, double[] c, double[] d, RateVariation present) {
    int n = a.length;
    double[] fates = each(n, i -> (halfSquare(a[i] - b[i]) + halfSquare(c[i] - d[i])) / 2);
    double[] first = each(n, i -> (a[i] + b[i]) / 2);
    double[] second = each(n, i -> (c[i] + d[i]) / 2);
    // The mean of a pair still holds half the variance of fates.
    double[] years =
        each(n, i -> present.years() ? halfSquare(first[i] - second[i]) - fates[i] / 2 : 0);
    // The two pairs share only their parameters, so their covariance is the variance of those.
    double firstMean = StatUtils.mean(first);
    double secondMean = StatUtils.mean(second);
    double scale = present.parameters() ? n / (n - 1.0) : 0;
    double[] parameters = each(n, i -> scale * (first[i] - firstMean) * (second[i] - secondMean));
    double usual = StatUtils.percentile(first, 50);
    double[] unusual = each(n, i -> (first[i] - usual) * (second[i] - usual));
    double[] total = each(n, i -> parameters[i] + years[i] + fates[i]);
    return List.of(
        part(
            RiskSource.PARAMETERS,
            parameters,
            total,
            present.parameters(),
            hasEnoughTrials(unusual)),
        part(RiskSource.ENVIRONMENT, years, total, present.years(), hasEnoughTrials(years)),
        part(RiskSource.DEMOGRAPHIC, fates, total, true, hasEnoughTrials(fates)));
  }

  static boolean isComplete(double[] values) {
    return DoubleStream.of(values).allMatch(Double::isFinite);
  }

  /** A share is a ratio of two means, so its interval is by the delta method. */
  private static Part part(
      RiskSource source, double[] terms, double[] totals, boolean present, boolean enoughTrials) {
    double total = StatUtils.mean(totals);
    if (!present) {
      return new Part(source, ZERO, total > 0 ? ZERO : withoutInterval(Double.NaN));
    }
    Estimate variance = Estimates.mean(terms);
    double share = total > 0 ? variance.value() / total : Double.NaN;
    Estimate shares =
        Estimates.mean(each(terms.length, i -> share + (terms[i] - share * totals[i]) / total));
    return new Part(
        source,
        cut(enoughTrials ? variance : withoutInterval(variance.value()), 0, Double.MAX_VALUE),
        cut(
            enoughTrials
                ? new Estimate(share, shares.lower(), shares.upper())
                : withoutInterval(share),
            0,
            1));
  }

  /** Wald's interval with one more trial changing each way, so that it is never of no width. */
  private static Estimate pairedChances(double[] changes) {
    double n = changes.length + 2.0;
    double up = (DoubleStream.of(changes).filter(change -> change > 0).count() + 1) / n;
    double down = (DoubleStream.of(changes).filter(change -> change < 0).count() + 1) / n;
    double half = Estimate.Z * Math.sqrt((up + down - (up - down) * (up - down)) / n);
    return cut(new Estimate(StatUtils.mean(changes), up - down - half, up - down + half), -1, 1);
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
    double[] picked = finite(each(picks.length, i -> values[picks[i]]));
    return measure.reported(
        measure.metric().overTrials() == Metric.OverTrials.MEAN
            ? StatUtils.mean(picked)
            : Estimates.median(picked));
  }

  private static boolean hasEnoughTrials(double[] terms) {
    return DoubleStream.of(terms).filter(term -> term != 0).count() >= FEWEST_TRIALS;
  }

  /** An interval wholly out of range has missed, and cutting it would make it look exact. */
  private static Estimate cut(Estimate estimate, double least, double most) {
    Estimate cut = estimate.map(value -> Math.max(least, Math.min(most, value)));
    boolean missed = estimate.upper() < least || estimate.lower() > most;
    return missed ? withoutInterval(cut.value()) : cut;
  }

  private static double halfSquare(double value) {
    return value * value / 2;
  }

  private static double[] finite(double[] values) {
    return DoubleStream.of(values).filter(Double::isFinite).toArray();
  }

  private static double[] each(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }
}
