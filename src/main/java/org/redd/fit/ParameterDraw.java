package org.redd.fit;

/**
 * One set of parameter values, in the file's units. A parameter that the curve lacks is 0.
 *
 * @param alpha where it drifts, that of the last brood
 * @param sigma with autocorrelation, the SD of what is new in each residual
 * @param rho the correlation of residuals one step apart: see {@code Broods.step}
 * @param driftSd the SD of alpha's change in one step
 */
public record ParameterDraw(
    double alpha,
    double beta,
    double delta,
    double sigma,
    double beta1,
    double beta2,
    double beta3,
    double rho,
    double driftSd) {
  /** Without lags. */
  ParameterDraw(double alpha, double beta, double delta, double sigma) {
    this(alpha, beta, delta, sigma, 0, 0, 0, 0, 0);
  }

  static ParameterDraw serial(double alpha, double beta, double sigma, double rho, double driftSd) {
    return new ParameterDraw(alpha, beta, 0, sigma, 0, 0, 0, rho, driftSd);
  }

  /** With the same spawners every year, a Larkin curve is a Ricker with the betas summed. */
  ParameterDraw steady() {
    return new ParameterDraw(alpha, beta + beta1 + beta2 + beta3, delta, sigma);
  }
}
