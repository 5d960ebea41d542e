package org.redd.fit;

/** One set of parameter values, in the file's units. A parameter that the curve lacks is 0. */
public record ParameterDraw(
    double alpha,
    double beta,
    double delta,
    double sigma,
    double beta1,
    double beta2,
    double beta3) {
  /** Without lags. */
  ParameterDraw(double alpha, double beta, double delta, double sigma) {
    this(alpha, beta, delta, sigma, 0, 0, 0);
  }

  /** With the same spawners every year, a Larkin curve is a Ricker with the betas summed. */
  ParameterDraw steady() {
    return new ParameterDraw(alpha, beta + beta1 + beta2 + beta3, delta, sigma);
  }
}
