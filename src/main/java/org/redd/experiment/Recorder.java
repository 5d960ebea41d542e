package org.redd.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.redd.population.Ledger;
import org.redd.scenario.Model;
import org.redd.scenario.Quantity;
import org.redd.scenario.Stock;
import org.redd.simulation.Setup;
import org.redd.simulation.Simulation;

/** Runs trials of one setup and reads each one's ledgers into quantities and metrics. */
final class Recorder {
  private final Simulation simulation;
  private final Model model;
  private final List<Measure> measures;
  private final boolean everything;
  private final Set<Quantity> quantities = EnumSet.noneOf(Quantity.class);

  /**
   * @param everything false to record only what the metrics need
   * @param memory the bytes that individual fish may take
   */
  Recorder(Setup setup, boolean everything, long memory) {
    simulation = new Simulation(setup, memory);
    model = setup.model();
    measures = Measure.all(model);
    this.everything = everything;
    (everything ? Stream.of(Quantity.values()) : measures.stream().flatMap(Measure::quantities))
        .forEach(quantities::add);
  }

  Trial run(long trial) {
    Map<String, Trial.Unit> units = new LinkedHashMap<>();
    for (String unit : model.stocks().keySet()) {
      units.put(
          unit,
          new Trial.Unit(new Trajectory(model.years().simulated(), quantities), new Losses()));
    }
    simulation.run(trial, (state, year) -> units.forEach((name, unit) -> record(name, unit, year)));
    List<Double> metrics = new ArrayList<>(measures.size());
    for (Measure measure : measures) {
      metrics.add(measure.value(requireNonNull(units.get(measure.unit())).trajectory()));
    }
    return new Trial(metrics, everything ? units : Map.of());
  }

  private void record(String name, Trial.Unit unit, int year) {
    Ledger ledger = requireNonNull(simulation.populations().get(name)).ledger();
    Stock stock = requireNonNull(model.stocks().get(name));
    for (Quantity quantity : quantities) {
      boolean unseen = year == model.years().first() && Quantities.isCountedInSpring(quantity);
      unit.trajectory()
          .set(quantity, year, unseen ? Double.NaN : Quantities.read(quantity, stock, ledger));
    }
    if (everything && year >= model.years().reported().first()) {
      unit.losses().add(ledger);
    }
  }
}
