package org.redd.fit.backtest;

import static org.apache.commons.math3.util.FastMath.exp;
import static org.apache.commons.math3.util.FastMath.log;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.redd.fit.ErrorModel;
import org.redd.fit.Forecaster.Prediction;
import org.redd.fit.data.Broods.BroodYear;

/** A forecast of ln(recruits), as equally likely values. */
final class ForecastSample {
  private static final int SIZE = 5000;

  /** Evenly spaced quantiles of the standard normal, which add less noise than random ones. */
  private static final double[] DEVIATES =
      IntStream.range(0, SIZE)
          .mapToDouble(i -> (i + 0.5) / SIZE)
          .map(new NormalDistribution(null, 0, 1)::inverseCumulativeProbability)
          .toArray();

  /** Its multiples spread any run of the deviates evenly over the draws. */
  private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

  private final double[] sorted;

  ForecastSample(double[] logRecruits) {
    sorted = logRecruits.clone();
    Arrays.sort(sorted);
  }

  /**
   * The predictions in equal shares. Normal errors can leave no recruits, but only broods that had
   * some are scored, so the forecast is then of the recruits given that there are any.
   */
  static ForecastSample of(List<Prediction> predictions, ErrorModel errors) {
    double[] values = new double[SIZE];
    for (int i = 0; i < SIZE; i++) {
      Prediction one = predictions.get((int) (i * GOLDEN_RATIO % 1 * predictions.size()));
      values[i] = one.mean() + one.sd() * DEVIATES[i];
    }
    return new ForecastSample(
        errors == ErrorModel.NORMAL
            ? Arrays.stream(values).filter(fish -> fish > 0).map(fish -> log(fish)).toArray()
            : values);
  }

  Forecast against(BroodYear brood, int origin) {
    return new Forecast(
        origin,
        brood.year(),
        brood.recruits(),
        exp(quantile(0.05)),
        exp(quantile(0.5)),
        exp(quantile(0.95)),
        crps(log(brood.recruits())));
  }

  private double quantile(double share) {
    return sorted[(int) (share * sorted.length)];
  }

  /** E|X - y| - E|X - X'| / 2 (Gneiting and Raftery 2007), in one pass as the values are sorted. */
  private double crps(double observed) {
    int count = sorted.length;
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += Math.abs(sorted[i] - observed) - sorted[i] * (2.0 * i + 1 - count) / count;
    }
    return sum / count;
  }
}
