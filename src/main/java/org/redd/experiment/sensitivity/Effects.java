package org.redd.experiment.sensitivity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.redd.experiment.metrics.Estimate;
import org.redd.text.BadInputException;

/** How much each lever moves one metric, over a sample in which all the levers vary together. */
final class Effects {
  /** A cubic bends enough for a peak or a threshold, and costs three samples a lever. */
  static final int DEGREE = 3;

  private final double[][] levers;
  private final double[] metric;

  /**
   * @param levers by lever, then sample
   */
  Effects(double[][] levers, double[] metric) {
    this.levers = Stream.of(levers).map(Effects::ranks).toArray(double[][]::new);
    this.metric = metric;
  }

  /** The share of the metric's variance that smooth curves in all the levers explain, added up. */
  double explained() {
    return explainedWithout(-1);
  }

  /**
   * That share, split among the levers by how much the fit loses without each. It sees a peak as
   * well as a slope.
   */
  double[] shares() {
    double explained = Math.max(0, explained());
    double[] losses =
        IntStream.range(0, levers.length)
            .mapToDouble(lever -> Math.max(0, explained - explainedWithout(lever)))
            .toArray();
    double total = DoubleStream.of(losses).sum();
    return DoubleStream.of(losses).map(loss -> total > 0 ? explained * loss / total : 0).toArray();
  }

  /** The partial rank correlation coefficient, with Fisher's interval (Marino et al. 2008). */
  Estimate partialRankCorrelation(int lever) {
    double[][] others =
        IntStream.range(0, levers.length)
            .filter(other -> other != lever)
            .mapToObj(other -> levers[other])
            .toArray(double[][]::new);
    double r =
        new PearsonsCorrelation()
            .correlation(residuals(levers[lever], others), residuals(ranks(metric), others));
    double z = 0.5 * Math.log((1 + r) / (1 - r));
    double half = Estimate.Z / Math.sqrt(metric.length - 3.0 - others.length);
    return new Estimate(r, Math.tanh(z - half), Math.tanh(z + half));
  }

  /** Adjusted for the terms fitted, so that a lever with no effect gets about 0. */
  private double explainedWithout(int omitted) {
    List<double[]> terms = new ArrayList<>();
    for (int lever = 0; lever < levers.length; lever++) {
      long distinct = DoubleStream.of(levers[lever]).distinct().count();
      for (int degree = 1; lever != omitted && degree <= Math.min(DEGREE, distinct - 1); degree++) {
        int power = degree;
        terms.add(DoubleStream.of(levers[lever]).map(rank -> Math.pow(rank, power)).toArray());
      }
    }
    return 1 - variance(terms.toArray(double[][]::new)) / variance(new double[0][]);
  }

  private double variance(double[][] terms) {
    return DoubleStream.of(residuals(metric, terms)).map(residual -> residual * residual).sum()
        / (metric.length - terms.length - 1);
  }

  private static double[] residuals(double[] values, double[][] terms) {
    double[][] rows = new double[values.length][terms.length + 1];
    for (int sample = 0; sample < rows.length; sample++) {
      for (int term = 0; term <= terms.length; term++) {
        rows[sample][term] = term == terms.length ? 1 : terms[term][sample];
      }
    }
    OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression(1e-10);
    regression.setNoIntercept(true);
    regression.newSampleData(values, rows);
    try {
      return regression.estimateResiduals();
    } catch (SingularMatrixException e) {
      throw new BadInputException(
          "the samples cannot tell these levers apart. Raise --samples.", e);
    }
  }

  /** Ranks scaled to run from -1 to 1. */
  private static double[] ranks(double[] values) {
    return DoubleStream.of(new NaturalRanking().rank(values))
        .map(rank -> 2 * rank / (values.length + 1) - 1)
        .toArray();
  }
}
