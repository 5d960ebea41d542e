package org.redd.experiment.compare;

import static org.redd.experiment.metrics.Estimate.withoutInterval;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.redd.environment.RateVariation;
import org.redd.experiment.compare.ComparisonResult.Part;
import org.redd.experiment.compare.ComparisonResult.RiskSource;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.Estimates;
import org.redd.experiment.metrics.PairedDifference;

/** Components of variance, with 95% Monte Carlo intervals. */
final class VarianceComponents {

  private VarianceComponents() {}

  /**
   * A nested analysis of variance, from four runs of each trial that share its parameters. Runs a
   * and b share one set of years, and c and d another. All four have their own fates.
   *
   * @param present a source that the model lacks gets exactly 0
   */
  static List<Part> of(double[] a, double[] b, double[] c, double[] d, RateVariation present) {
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

  /** A share is a ratio of two means, so its interval is by the delta method. */
  private static Part part(
      RiskSource source, double[] terms, double[] totals, boolean present, boolean enoughTrials) {
    double total = StatUtils.mean(totals);
    if (!present) {
      return new Part(
          source, Estimate.ZERO, total > 0 ? Estimate.ZERO : withoutInterval(Double.NaN));
    }
    Estimate variance = Estimates.mean(terms);
    double share = total > 0 ? variance.value() / total : Double.NaN;
    Estimate shares =
        Estimates.mean(each(terms.length, i -> share + (terms[i] - share * totals[i]) / total));
    return new Part(
        source,
        (enoughTrials ? variance : withoutInterval(variance.value())).cutTo(0, Double.MAX_VALUE),
        (enoughTrials
                ? new Estimate(share, shares.lower(), shares.upper())
                : withoutInterval(share))
            .cutTo(0, 1));
  }

  private static boolean hasEnoughTrials(double[] terms) {
    return DoubleStream.of(terms).filter(term -> term != 0).count()
        >= PairedDifference.FEWEST_TRIALS;
  }

  private static double halfSquare(double value) {
    return value * value / 2;
  }

  private static double[] each(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }
}
