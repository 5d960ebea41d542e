package org.redd.fit;

import java.util.List;
import org.redd.fit.data.Broods;

/**
 * The likelihood of one model on one stock's broods. For one thread.
 *
 * <p>A point holds the parameters without units, all but the size of the errors. Its last
 * coordinate stands in for alpha: it is 0 where alpha is best, whatever the others are.
 */
interface Likelihood {
  /** Keeps the logarithm finite when the curve passes through every point. */
  double LEAST_SIGMA = 1e-7;

  static Likelihood of(FitModel model, Broods broods) {
    return model.curve().isSerial()
        ? new SerialLikelihood(model.curve(), broods)
        : new IndependentLikelihood(model, broods);
  }

  int rows();

  /** What each coordinate of a point stands for. */
  List<Parameter> terms();

  /** What a coordinate of 1 is in the file's units. */
  double unit(Parameter shape);

  /** A first guess at a coordinate's standard error, with errors of size 1. */
  double standardError(int term);

  /** The sum of squared residuals, made independent and of one variance. */
  double squares(double[] point);

  /** The log of the part of a point's density that is not in its squares. */
  default double logWeight(double[] point) {
    return 0;
  }

  /** The log-likelihood at the best size of errors, less the term for the unit of normal errors. */
  double profile(double[] point);

  /** The same in the file's units. */
  default double logLikelihood(double[] point) {
    return profile(point);
  }

  /** Alpha at a point. */
  double alpha(double[] point);

  /** A point with its best size of errors, in the file's units. */
  ParameterDraw best(double[] point);

  ParameterDraw draw(double[] point, double errorSize);
}
