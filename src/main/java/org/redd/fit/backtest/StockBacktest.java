package org.redd.fit.backtest;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Every forecast made for one stock.
 *
 * @param forecasts by the name of each model that made any, and last the naive ones
 * @param notes a sentence for each thing that could not be fitted or scored
 */
public record StockBacktest(
    String stock, Map<String, List<Forecast>> forecasts, List<String> notes) {
  /** The name that the naive forecast has beside the models. */
  public static final String NAIVE = "naive";

  private record Target(int origin, int year) {}

  /** A model's forecasts of what every other model forecast too, so that scores compare. */
  public List<Forecast> shared(String model) {
    List<Set<Target>> made =
        forecasts.values().stream()
            .map(some -> some.stream().map(StockBacktest::target).collect(Collectors.toSet()))
            .toList();
    return forecasts.getOrDefault(model, List.of()).stream()
        .filter(one -> made.stream().allMatch(targets -> targets.contains(target(one))))
        .toList();
  }

  private static Target target(Forecast forecast) {
    return new Target(forecast.origin(), forecast.year());
  }
}
