package org.redd.fit;

import static org.apache.commons.math3.util.FastMath.log;

import java.util.List;
import org.redd.fit.data.Broods;

/**
 * The normal likelihood of one stock's log residuals under one curve. Given the curve's shape,
 * alpha and sigma have closed forms, so only the shape is ever searched or sampled. For one thread.
 */
final class Likelihood {
  /** Keeps the logarithm finite when the curve passes through every point. */
  static final double LEAST_SIGMA = 1e-7;

  private final Curve curve;
  private final double[] spawners;
  private final double[] logRecruitsPerSpawner;

  /** ln(R/S) less the curve's bend. Logarithms are most of the work, so the last set is kept. */
  private final double[] straightened;

  private double straightenedAt = Double.NaN;

  /** The best alpha for a shape, and the sum of squared residuals about it. */
  record Residuals(double alpha, double squares) {}

  Likelihood(Curve curve, Broods stock) {
    this.curve = curve;
    List<Broods.BroodYear> broods = stock.used();
    spawners = broods.stream().mapToDouble(Broods.BroodYear::spawners).toArray();
    straightened = new double[spawners.length];
    logRecruitsPerSpawner =
        broods.stream().mapToDouble(Broods.BroodYear::logRecruitsPerSpawner).toArray();
  }

  int rows() {
    return spawners.length;
  }

  Residuals residuals(double[] shape) {
    // The last parameter sets the bend: delta, or the beta of Beverton-Holt.
    double last = shape[shape.length - 1];
    if (last != straightenedAt) {
      for (int i = 0; i < rows(); i++) {
        straightened[i] = logRecruitsPerSpawner[i] - curve.bend(last, spawners[i]);
      }
      straightenedAt = last;
    }
    double slope = curve.slope(shape[0]);
    double sum = 0;
    for (int i = 0; i < rows(); i++) {
      sum += straightened[i] + slope * spawners[i];
    }
    double mean = sum / rows();
    double squares = 0;
    for (int i = 0; i < rows(); i++) {
      double residual = straightened[i] + slope * spawners[i] - mean;
      squares += residual * residual;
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
  ParameterDraw best(double[] shape) {
    Residuals residuals = residuals(shape);
    return draw(residuals.alpha(), shape, Math.sqrt(residuals.squares() / rows()));
  }

  static ParameterDraw draw(double alpha, double[] shape, double sigma) {
    return new ParameterDraw(alpha, shape[0], shape.length > 1 ? shape[1] : 0, sigma);
  }
}
