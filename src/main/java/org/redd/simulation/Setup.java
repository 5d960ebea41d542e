package org.redd.simulation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.redd.environment.RateVariation;
import org.redd.scenario.Model;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.Stock;

/**
 * Everything that decides a trial's outcome, apart from its number.
 *
 * @param resolution forced on every stock; null to leave it to the scenario
 */
public record Setup(
    Model model, long seed, @Nullable Resolution resolution, ChanceSources switches) {
  public Setup(Model model, long seed, @Nullable Resolution resolution) {
    this(model, seed, resolution, ChanceSources.ALL_ON);
  }

  public Setup with(ChanceSources others) {
    return new Setup(model, seed, resolution, others);
  }

  /** The kinds of draw that the model's rates have. Refuses rates that miss a year. */
  public RateVariation variation() {
    return new TrialState(this, 0).variation();
  }

  public Resolution resolutionOf(Stock stock) {
    if (resolution != null) {
      return resolution;
    }
    return stock.resolution() != null ? stock.resolution() : model.resolution();
  }

  /** How many stocks are followed fish by fish. */
  public int individualStocks() {
    return (int)
        model.stocks().values().stream()
            .filter(stock -> resolutionOf(stock) == Resolution.INDIVIDUAL)
            .count();
  }

  /** The resolution in words, naming the stocks that differ from the rest. */
  public String resolutionText() {
    Map<Resolution, List<String>> stocks = new EnumMap<>(Resolution.class);
    model
        .stocks()
        .forEach(
            (name, stock) ->
                stocks.computeIfAbsent(resolutionOf(stock), r -> new ArrayList<>()).add(name));
    return stocks.entrySet().stream()
        .map(
            entry -> {
              List<String> names = entry.getValue();
              String which = names.size() > 3 ? names.size() + " stocks" : String.join(", ", names);
              return entry.getKey() + (stocks.size() == 1 ? "" : " (" + which + ")");
            })
        .collect(Collectors.joining(" and "));
  }
}
