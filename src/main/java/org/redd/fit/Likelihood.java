package org.redd.fit;

import static org.apache.commons.math3.util.FastMath.log;

import java.util.List;

/**
 * The normal likelihood of one stock's log residuals under one curve. Given the curve's shape,
 * alpha and sigma have closed forms, so only the shape is ever searched or sampled.
 */
final class Likelihood {
  /** Keeps the logarithm finite when the curve passes through every point. */
  static final double LEAST_SIGMA = 1e-7;

  private final Curve curve;
  private final List<Broods.Brood> broods;
  private final double[] logRecruitsPerSpawner;

  /** The best alpha for a shape, and the sum of squared residuals about it. */
  record Residuals(double alpha, double squares) {}

  Likelihood(Curve curve, Broods stock) {
    this.curve = curve;
    broods = stock.used();
    logRecruitsPerSpawner =
        broods.stream().mapToDouble(Broods.Brood::logRecruitsPerSpawner).toArray();
  }

  int rows() {
    return broods.size();
  }

  Residuals residuals(double[] shape) {
    double mean = 0;
    double squares = 0;
    for (int i = 0; i < rows(); i++) {
      double value = logRecruitsPerSpawner[i] - curve.effect(shape, broods.get(i).spawners());
      double step = value - mean;
      mean += step / (i + 1);
      squares += step * (value - mean);
    }
    return new Residuals(mean, Math.max(squares, rows() * LEAST_SIGMA * LEAST_SIGMA));
  }

  /** The full log-likelihood, constants included, at the best alpha and sigma for a shape. */
  double profile(double[] shape) {
    return -rows() / 2.0 * (log(2 * Math.PI * residuals(shape).squares() / rows()) + 1);
  }

  /** Up to a constant, with alpha and sigma integrated out under flat priors. */
  double marginal(double[] shape) {
    return -(rows() - 2) / 2.0 * log(residuals(shape).squares());
  }

  /** A shape with its best alpha and sigma. */
  Draw best(double[] shape) {
    Residuals residuals = residuals(shape);
    return draw(residuals.alpha(), shape, Math.sqrt(residuals.squares() / rows()));
  }

  static Draw draw(double alpha, double[] shape, double sigma) {
    return new Draw(alpha, shape[0], shape.length > 1 ? shape[1] : 0, sigma);
  }
}
