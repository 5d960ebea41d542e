package org.redd.lifecycle.movement;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.redd.Scenarios;
import org.redd.experiment.metrics.Quantities;
import org.redd.population.Ledger;
import org.redd.scenario.Quantity;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.simulation.Simulation;

/** Small stocks with round numbers. Each starts with 600 wild and 400 hatchery adults in 2000. */
final class Rivers {
  /** The four resolutions, and agents with days and lengths of their own. */
  static final List<String> KINDS = List.of("expected", "cohort", "individual", "agent", "timed");

  private static final String TIMING =
      """
      ,'agents':{'timing':{'run':{'day':210,'sd':40},'spawning':{'day':315,'sd':8},'heritability':0.3},
                 'length':{'byAge':{'3':500,'4':550},'sd':20,'heritability':0.3}}""";

  private Rivers() {}

  static String stock(String name, String kind) {
    return """
        '%s':{'resolution':'%s',
          'initial':{'wild':{'females':{'3':300}},'hatchery':{'females':{'3':200}}},
          'spawning':{'eggsPerFemale':20,'eggSurvival':0.5},
          'lake':{'smoltAge':2,'frySurvival':0.5},
          'ocean':{'smoltSurvival':0.3,'maturity':{'3':1}}%s}"""
        .formatted(name, kind.equals("timed") ? "agent" : kind, kind.equals("timed") ? TIMING : "");
  }

  /** The stocks A, B and so on, each of a kind. */
  static Scenario of(String... kinds) {
    List<String> stocks = new ArrayList<>();
    for (String kind : kinds) {
      stocks.add(stock(Character.toString('A' + stocks.size()), kind));
    }
    return of(stocks);
  }

  static Scenario of(List<String> stocks) {
    String text =
        """
        {'formatVersion':1,'years':{'first':2000,'last':2003},'stocks':{%s},
         'fisheries':{'sea':{'harvest':{'rule':'fixedRate','rate':0.2}}}}"""
            .formatted(String.join(",", stocks));
    try {
      Path file = Files.createTempFile("rivers", ".json");
      try {
        return ScenarioReader.read(Files.writeString(file, text.replace('\'', '"')).toString());
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Simulation simulation(Scenario scenario, String... settings) {
    return Scenarios.simulation(Scenarios.with(scenario, settings), null);
  }

  static double read(Simulation simulation, int trial, String stock, int year, Quantity quantity) {
    Quantities quantities =
        new Quantities(
            simulation.setup().model().units().stream()
                .filter(unit -> unit.name().equals(stock))
                .findFirst()
                .orElseThrow(),
            simulation);
    return read(simulation, trial, stock, year, ledger -> quantities.read(quantity));
  }

  static double read(
      Simulation simulation, int trial, String stock, int year, ToDoubleFunction<Ledger> read) {
    double[] value = {Double.NaN};
    simulation.run(
        trial,
        (state, now) -> {
          if (now == year) {
            value[0] = read.applyAsDouble(state.populations().get(stock).ledger());
          }
        });
    return value[0];
  }
}
