package org.redd.fit.mcmc;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How well chains agree on one parameter: split R-hat and effective sample size, both on the normal
 * scores of the ranks, which a long tail cannot mislead.
 */
public record ConvergenceDiagnostics(double rHat, double effectiveSize) {
  public static final double MOST_R_HAT = 1.01;
  public static final int LEAST_EFFECTIVE_SIZE = 400;

  /** Every parameter of every fit in a run has the same number of draws. */
  private static final Map<Integer, double[]> SCORES_BY_COUNT = new ConcurrentHashMap<>();

  public boolean isGood() {
    return rHat <= MOST_R_HAT && effectiveSize >= LEAST_EFFECTIVE_SIZE;
  }

  public ConvergenceDiagnostics worse(ConvergenceDiagnostics other) {
    return new ConvergenceDiagnostics(
        Math.max(rHat, other.rHat), Math.min(effectiveSize, other.effectiveSize));
  }

  /** From equally long chains laid end to end. */
  public static ConvergenceDiagnostics of(double[] draws, int chains) {
    double[] scores = normalScores(draws);
    int whole = draws.length / chains;
    int length = whole / 2;
    double[][] halves = new double[2 * chains][];
    double[] means = new double[halves.length];
    for (int i = 0; i < halves.length; i++) {
      int from = i / 2 * whole + i % 2 * length;
      double mean = StatUtils.mean(scores, from, length);
      means[i] = mean;
      halves[i] = Arrays.stream(scores, from, from + length).map(score -> score - mean).toArray();
    }
    double within = autocovariance(halves, 0) * length / (length - 1);
    double pooled = autocovariance(halves, 0) + StatUtils.variance(means);
    // Geyer's rule: sum autocorrelations in pairs while the pairs are positive and falling.
    double time = -1;
    double pair = Double.POSITIVE_INFINITY;
    for (int lag = 0; lag + 1 < length; lag += 2) {
      double covariances = autocovariance(halves, lag) + autocovariance(halves, lag + 1);
      pair = Math.min(pair, 2 - (2 * within - covariances) / pooled);
      if (!(pair > 0)) {
        break;
      }
      time += 2 * pair;
    }
    return new ConvergenceDiagnostics(
        Math.sqrt(pooled / within), halves.length * length / Math.max(1, time));
  }

  /** Tied draws, which a continuous posterior hardly gives, share one score. */
  private static double[] normalScores(double[] draws) {
    double[] byRank =
        SCORES_BY_COUNT.computeIfAbsent(
            draws.length,
            count ->
                IntStream.rangeClosed(1, count)
                    .mapToDouble(
                        rank -> Math.sqrt(2) * Erf.erfInv(2 * (rank - 0.375) / (count + 0.25) - 1))
                    .toArray());
    double[] sorted = draws.clone();
    Arrays.sort(sorted);
    return Arrays.stream(draws).map(draw -> byRank[Arrays.binarySearch(sorted, draw)]).toArray();
  }

  private static double autocovariance(double[][] centred, int lag) {
    double sum = 0;
    for (double[] chain : centred) {
      for (int i = lag; i < chain.length; i++) {
        sum += chain[i] * chain[i - lag];
      }
    }
    return sum / centred.length / centred[0].length;
  }
}
