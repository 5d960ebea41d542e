package org.redd;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.redd.experiment.Memory;
import org.redd.experiment.RunOptions;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.run.Run;
import org.redd.experiment.run.RunResult;
import org.redd.population.Ledger;
import org.redd.population.Stage;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.scenario.stock.Resolution;
import org.redd.simulation.Simulation;

/** Short ways for tests to set up and run scenarios. */
public final class Scenarios {
  private Scenarios() {}

  /** A scenario with changes written as {@code lever=value}. */
  public static Scenario of(String name, String... settings) {
    return with(ScenarioReader.read(name), settings);
  }

  public static Scenario with(Scenario base, String... settings) {
    Scenario scenario = base;
    for (String setting : settings) {
      String[] halves = setting.split("=", 2);
      scenario = scenario.with(halves[0], halves[1].replace('\'', '"'));
    }
    return scenario;
  }

  /** Writes a file in which ' stands for ", and returns its path. */
  public static String write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text.replace('\'', '"')).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static RunOptions options(Resolution resolution, int trials) {
    return new RunOptions(1, trials, resolution, 2);
  }

  public static RunResult run(Scenario scenario, Resolution resolution, int trials) {
    return new Run(scenario, options(resolution, trials)).execute(done -> {});
  }

  public static Simulation simulation(Scenario scenario, Resolution resolution) {
    return new Simulation(options(resolution, 1).setup(scenario.model()), Memory.forFish());
  }

  /** The estimate of the first metric of a name. */
  public static double estimate(List<MetricResult> metrics, String name) {
    return metrics.stream()
        .filter(metric -> metric.metric().equals(name))
        .findFirst()
        .orElseThrow()
        .estimate()
        .value();
  }

  /** One cell of the first stock's ledger, over all types, in each year of a trial. */
  public static NavigableMap<Integer, Double> byYear(
      Simulation simulation, int trial, Stage stage, Ledger.Column column) {
    return byYear(simulation, trial, ledger -> ledger.total(stage, column));
  }

  /** Something read from the first stock's ledger in each year of a trial. */
  public static NavigableMap<Integer, Double> byYear(
      Simulation simulation, int trial, ToDoubleFunction<Ledger> read) {
    NavigableMap<Integer, Double> values = new TreeMap<>();
    Ledger ledger = simulation.populations().values().iterator().next().ledger();
    simulation.run(trial, (state, year) -> values.put(year, read.applyAsDouble(ledger)));
    return values;
  }
}
