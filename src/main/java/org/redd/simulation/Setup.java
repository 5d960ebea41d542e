package org.redd.simulation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.redd.environment.RateVariation;
import org.redd.environment.ResponseUse;
import org.redd.lifecycle.Timetable;
import org.redd.scenario.Model;
import org.redd.scenario.agent.Mechanisms;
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
    return new Simulation(this, 0).environment().variation();
  }

  /** The stressor-response tables that the life cycle reads. */
  public List<ResponseUse> responses() {
    return new Simulation(this, 0).environment().responses();
  }

  public Resolution resolutionOf(Stock stock) {
    if (resolution != null) {
      return resolution;
    }
    return stock.resolution() != null ? stock.resolution() : model.resolution();
  }

  /** The mechanisms that are on for a stock. */
  public Mechanisms mechanismsOf(Stock stock) {
    return switches.mechanisms() && resolutionOf(stock) == Resolution.AGENT
        ? stock.agents()
        : Mechanisms.NONE;
  }

  public boolean hasAgents() {
    return model.stocks().values().stream()
        .anyMatch(stock -> resolutionOf(stock) == Resolution.AGENT);
  }

  public Timetable timetable() {
    return new Timetable(
        model.stocks().values().stream().anyMatch(stock -> mechanismsOf(stock).timing() != null));
  }

  /** Refuses a stock whose resolution cannot carry what it has turned on. */
  void requireResolutionFor(Stock stock) {
    Resolution own = resolutionOf(stock);
    List<String> mechanisms = stock.agents().names();
    if (switches.mechanisms() && !mechanisms.isEmpty() && own != Resolution.AGENT) {
      throw stock
          .agents()
          .place()
          .error(
              ("the %s resolution cannot carry %s: its fish have no days, places or bodies of their own."
                      + " Use --resolution agent, or remove \"agents\".")
                  .formatted(own, String.join(", ", mechanisms)));
    }
    if (switches.genes() && stock.needsIndividuals() && !own.hasIndividuals()) {
      throw requireNonNull(stock.genetics())
          .place()
          .error(
              ("genetics needs to know each fish's parents, and the %s resolution has only counts of fish."
                      + " Use --resolution individual, or turn off lethalEquivalents and minimumKinship.")
                  .formatted(own));
    }
  }

  /** How many stocks are followed fish by fish. */
  public int individualStocks() {
    return (int)
        model.stocks().values().stream()
            .filter(stock -> resolutionOf(stock).hasIndividuals())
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
