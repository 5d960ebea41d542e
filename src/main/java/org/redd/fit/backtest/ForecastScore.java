package org.redd.fit.backtest;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How some forecasts fared. A 90% band that can be trusted has 5% below it and 5% above.
 *
 * @param held the share of the real values within the band, its ends included
 * @param crps the mean score
 */
public record ForecastScore(int forecasts, double held, double below, double above, double crps) {
  public static ForecastScore of(List<Forecast> forecasts) {
    return new ForecastScore(
        forecasts.size(),
        mean(forecasts, one -> one.fellBelow() || one.roseAbove() ? 0 : 1),
        mean(forecasts, one -> one.fellBelow() ? 1 : 0),
        mean(forecasts, one -> one.roseAbove() ? 1 : 0),
        mean(forecasts, Forecast::crps));
  }

  private static double mean(List<Forecast> forecasts, ToDoubleFunction<Forecast> value) {
    return forecasts.stream().mapToDouble(value).average().orElse(Double.NaN);
  }
}
