package org.redd.lifecycle.management;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.redd.environment.BeliefSwitch;
import org.redd.environment.Environment;
import org.redd.lifecycle.Processes;
import org.redd.population.Population;
import org.redd.scenario.Model;
import org.redd.scenario.value.Rate;
import org.redd.text.Spelling;

/**
 * The monitors of the stocks that are counted. A year's rates are decided when the year before has
 * closed, so no decision can rest on a count that has not been made.
 */
public final class Managers {
  private final Model model;
  private final Environment environment;
  private final Map<String, StockMonitor> monitors = new LinkedHashMap<>();

  /** Adds its processes, which must come after the fisheries' and before the life cycles'. */
  public Managers(
      Model model,
      Map<String, Population> populations,
      Environment environment,
      Processes processes) {
    this.model = model;
    this.environment = environment;
    model
        .stocks()
        .forEach(
            (name, stock) -> {
              if (stock.monitoring() != null) {
                Population population = requireNonNull(populations.get(name));
                StockMonitor monitor =
                    new StockMonitor(population, stock, stock.monitoring(), environment);
                monitor.processes().forEach(process -> processes.add(population, process));
                monitors.put(name, monitor);
              }
            });
  }

  /** Once every rate has its series, gives each switch to the stock whose counts decide it. */
  public void connectSwitches() {
    for (BeliefSwitch each : environment.switches()) {
      String name = decidingStock(each.rate());
      StockMonitor monitor = monitors.get(name);
      if (monitor == null) {
        throw each.rate()
            .place()
            .error(
                "\"byBelief\" needs counts of %s. Give that stock \"monitoring\": {} for exact counts, or add a \"countError\" inside it."
                    .formatted(name));
      }
      monitor.control(each);
    }
  }

  /** Starts a trial whose environment has been drawn. */
  public void begin() {
    monitors.values().forEach(StockMonitor::begin);
    environment.decide(environment.years().first());
  }

  /** Counts the year's fish, and decides the next year's rates. */
  public void closeYear(int year) {
    if (!monitors.isEmpty()) {
      monitors.values().forEach(monitor -> monitor.closeYear(year));
      environment.decide(year + 1);
    }
  }

  private String decidingStock(Rate.ByBelief rate) {
    String named = rate.stock();
    if (named == null) {
      // A name may hold a dot, so one stock's path can start with another's.
      return model.stocks().entrySet().stream()
          .filter(stock -> rate.place().path().startsWith(stock.getValue().place().path() + "."))
          .map(Map.Entry::getKey)
          .max(Comparator.comparingInt(String::length))
          .orElseGet(() -> onlyStock(rate));
    }
    if (!model.stocks().containsKey(named)) {
      throw rate.place()
          .inside("stock")
          .error(
              "there is no \"%s\". %s"
                  .formatted(named, Spelling.hint(named, model.stocks().keySet())));
    }
    return named;
  }

  private String onlyStock(Rate.ByBelief rate) {
    Map<String, ?> candidates = monitors.isEmpty() ? model.stocks() : monitors;
    if (candidates.size() > 1) {
      throw rate.place()
          .error(
              "say whose counts decide. Add \"stock\": one of %s."
                  .formatted(String.join(", ", candidates.keySet())));
    }
    return candidates.keySet().iterator().next();
  }
}
