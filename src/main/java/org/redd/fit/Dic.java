package org.redd.fit;

import static org.apache.commons.math3.util.FastMath.log;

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

  static Dic of(FitModel model, List<Broods.BroodYear> broods, List<ParameterDraw> draws) {
    int rows = broods.size();
    double[] meanResiduals = new double[rows];
    double meanDeviance = 0;
    double meanPrecision = 0;
    for (ParameterDraw draw : draws) {
      double squares = 0;
      for (int row = 0; row < rows; row++) {
        double residual = model.residual(draw, broods.get(row));
        squares += residual * residual;
        meanResiduals[row] += residual;
      }
      double precision = 1 / (draw.sigma() * draw.sigma());
      meanDeviance += deviance(rows, squares, precision) / draws.size();
      meanPrecision += precision / draws.size();
    }
    double squares = 0;
    for (double sum : meanResiduals) {
      squares += sum / draws.size() * (sum / draws.size());
    }
    double effective = meanDeviance - deviance(rows, squares, meanPrecision);
    double jacobian =
        model.errors() == ErrorModel.NORMAL
            ? 0
            : 2 * broods.stream().mapToDouble(brood -> log(brood.recruits())).sum();
    return new Dic(meanDeviance + effective + jacobian, effective);
  }

  private static double deviance(int rows, double squares, double precision) {
    return rows * log(2 * Math.PI / precision) + squares * precision;
  }
}
