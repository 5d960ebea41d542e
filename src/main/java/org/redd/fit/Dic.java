package org.redd.fit;

import static org.apache.commons.math3.util.FastMath.log;
import static org.apache.commons.math3.util.FastMath.pow;

import java.util.List;
import org.redd.fit.data.Broods;

/**
 * The deviance information criterion: the mean deviance plus pD. The deviance is that of recruits
 * themselves, not of their logarithms, so that the two error forms can be compared.
 *
 * @param effectiveParameters pD: the mean deviance less the deviance at the posterior means of the
 *     fitted values and the precision. Means of the parameters would mislead on a curved ridge.
 */
public record Dic(double value, double effectiveParameters) {
  static final Dic UNKNOWN = new Dic(Double.NaN, Double.NaN);

  /** With autocorrelation, a brood's fitted value and precision are given the brood before. */
  static Dic of(FitModel model, Broods stock, List<ParameterDraw> draws) {
    List<Broods.BroodYear> broods = stock.used();
    int rows = broods.size();
    int step = stock.step();
    double[] meanResiduals = new double[rows];
    double[] meanPrecisions = new double[rows];
    double meanDeviance = 0;
    for (ParameterDraw draw : draws) {
      double rho = draw.rho();
      double before = 0;
      for (int row = 0; row < rows; row++) {
        double carried =
            row == 0 ? 0 : pow(rho, (broods.get(row).year() - broods.get(row - 1).year()) / step);
        double residual = model.residual(draw, broods.get(row));
        double fresh = residual - carried * before;
        double precision = (1 - rho * rho) / (1 - carried * carried) / pow(draw.sigma(), 2);
        meanDeviance += deviance(fresh, precision) / draws.size();
        meanResiduals[row] += fresh / draws.size();
        meanPrecisions[row] += precision / draws.size();
        before = residual;
      }
    }
    double effective = meanDeviance;
    for (int row = 0; row < rows; row++) {
      effective -= deviance(meanResiduals[row], meanPrecisions[row]);
    }
    double jacobian =
        model.errors() == ErrorModel.NORMAL
            ? 0
            : 2 * broods.stream().mapToDouble(brood -> log(brood.recruits())).sum();
    return new Dic(meanDeviance + effective + jacobian, effective);
  }

  private static double deviance(double residual, double precision) {
    return log(2 * Math.PI / precision) + residual * residual * precision;
  }
}
