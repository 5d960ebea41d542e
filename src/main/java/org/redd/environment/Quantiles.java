package org.redd.environment;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.redd.scenario.value.Rate;
import org.redd.text.Numbers;

/**
 * Turns a standard normal deviate into a value of a distribution. Every shape goes through the same
 * deviate, so a good year stays a good year when a mean, an SD or the shape itself is changed.
 * StrictMath keeps the bytes the same on every machine.
 */
final class Quantiles {
  private final Rate.Distribution rate;
  private double centre = Double.NaN;
  private double spread = Double.NaN;
  private DoubleUnaryOperator quantile = DoubleUnaryOperator.identity();

  Quantiles(Rate.Distribution rate) {
    this.rate = rate;
  }

  double at(double deviate, double centre, double spread) {
    if (centre != this.centre || spread != this.spread) {
      this.centre = centre;
      this.spread = spread;
      quantile = quantile(centre, rate.cv() != null ? spread * Math.abs(centre) : spread);
    }
    return rate.range().cut(quantile.applyAsDouble(deviate));
  }

  private DoubleUnaryOperator quantile(double centre, double spread) {
    if (spread == 0) {
      return z -> centre;
    }
    return switch (rate.distribution()) {
      case NORMAL -> z -> centre + spread * z;
      case LOGNORMAL -> lognormal(centre, spread);
      case LOGIT_NORMAL -> logitNormal(centre, spread);
      case BETA -> beta(centre, spread);
    };
  }

  private DoubleUnaryOperator lognormal(double centre, double spread) {
    if (centre < 0) {
      throw rate.place()
          .error("a lognormal cannot be centred below 0. Use the normal distribution.");
    }
    if (centre == 0) {
      return z -> 0;
    }
    double cv = spread / centre;
    double sigma = rate.sigma() != null ? spread : Math.sqrt(StrictMath.log1p(cv * cv));
    double median = rate.median() != null ? centre : centre * StrictMath.exp(-sigma * sigma / 2);
    return z -> median * StrictMath.exp(sigma * z);
  }

  private DoubleUnaryOperator logitNormal(double median, double sigma) {
    if (median < 0 || median > 1) {
      throw rate.place().error("a logitNormal needs a median from 0 to 1.");
    }
    return z -> median / (median + (1 - median) * StrictMath.exp(-sigma * z));
  }

  private DoubleUnaryOperator beta(double mean, double sd) {
    double size = mean * (1 - mean) / (sd * sd) - 1;
    if (!(size > 0)) {
      throw rate.place()
          .error(
              "no beta distribution has mean %s and SD %s. Keep the SD under sqrt(mean x (1 - mean))."
                  .formatted(Numbers.plain(mean, 6), Numbers.plain(sd, 6)));
    }
    return z -> betaQuantile(Erf.erfc(-z / Math.sqrt(2)) / 2, mean * size, (1 - mean) * size);
  }

  /**
   * Newton's method on the logit, kept inside a bracket. It needs fewer steps than Commons Math's
   * inverse.
   */
  private static double betaQuantile(double p, double a, double b) {
    double logBeta = Beta.logBeta(a, b);
    double low = -700;
    double high = 700;
    double logit = StrictMath.log(a / b);
    double x = a / (a + b);
    for (int i = 0; i < 100; i++) {
      double excess = Beta.regularizedBeta(x, a, b) - p;
      low = excess < 0 ? logit : low;
      high = excess < 0 ? high : logit;
      double step =
          excess / StrictMath.exp(a * StrictMath.log(x) + b * StrictMath.log1p(-x) - logBeta);
      if (Math.abs(step) < 1e-9) {
        break;
      }
      logit = logit - step > low && logit - step < high ? logit - step : (low + high) / 2;
      x = 1 / (1 + StrictMath.exp(-logit));
    }
    return x;
  }
}
