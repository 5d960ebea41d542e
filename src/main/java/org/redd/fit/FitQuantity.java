package org.redd.fit;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * A row of fit.csv. NaN stands for a blank.
 *
 * @param estimate the value at the posterior mode
 * @param lower the 2.5th percentile of the posterior, as upper is the 97.5th
 */
public record FitQuantity(String name, double estimate, double median, double lower, double upper) {
  /** A figure that has no posterior. */
  public static FitQuantity single(String name, double value) {
    return new FitQuantity(name, value, Double.NaN, Double.NaN, Double.NaN);
  }

  public static FitQuantity of(
      String name,
      ParameterDraw mode,
      List<ParameterDraw> draws,
      ToDoubleFunction<ParameterDraw> value) {
    Percentile spread = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    spread.setData(draws.stream().mapToDouble(value).toArray());
    return new FitQuantity(
        name,
        value.applyAsDouble(mode),
        spread.evaluate(50),
        spread.evaluate(2.5),
        spread.evaluate(97.5));
  }
}
