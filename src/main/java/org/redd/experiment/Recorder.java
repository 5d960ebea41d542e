package org.redd.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.redd.scenario.Model;
import org.redd.scenario.Quantity;
import org.redd.scenario.Unit;
import org.redd.simulation.Setup;
import org.redd.simulation.Simulation;

/** Runs trials of one setup and reads each one's ledgers into quantities and metrics. */
final class Recorder {
  private final Simulation simulation;
  private final Model.Years years;
  private final List<Measure> measures;
  private final boolean everything;
  private final List<Quantities> units = new ArrayList<>();
  private final Map<Unit, Integer> unitIndex = new HashMap<>();
  private final Set<Quantity> quantities = EnumSet.noneOf(Quantity.class);

  /**
   * @param everything false to record only what the metrics need
   * @param memory the bytes that individual fish may take
   */
  Recorder(Setup setup, boolean everything, long memory) {
    simulation = new Simulation(setup, memory);
    years = setup.model().years();
    measures = Measure.all(setup.model());
    this.everything = everything;
    (everything ? Stream.of(Quantity.values()) : measures.stream().flatMap(Measure::quantities))
        .forEach(quantities::add);
    for (Unit unit : setup.model().units()) {
      unitIndex.put(unit, units.size());
      units.add(new Quantities(unit, simulation));
    }
  }

  Trial run(long trial) {
    List<Trial.Part> parts =
        units.stream()
            .map(
                unit -> new Trial.Part(new Trajectory(years.simulated(), quantities), new Losses()))
            .toList();
    simulation.run(trial, (state, year) -> record(parts, year));
    List<Double> metrics = new ArrayList<>(measures.size());
    List<double[]> pooled = new ArrayList<>();
    for (Measure measure : measures) {
      Trajectory trajectory = parts.get(requireNonNull(unitIndex.get(measure.unit()))).trajectory();
      metrics.add(measure.value(trajectory));
      if (measure.isPooled()) {
        pooled.add(measure.values(trajectory));
      }
    }
    return new Trial(metrics, pooled, everything ? parts : List.of());
  }

  private void record(List<Trial.Part> parts, int year) {
    for (int i = 0; i < parts.size(); i++) {
      for (Quantity quantity : quantities) {
        boolean unseen = year == years.first() && Quantities.isCountedInSpring(quantity);
        parts
            .get(i)
            .trajectory()
            .set(quantity, year, unseen ? Double.NaN : units.get(i).read(quantity));
      }
      if (everything && year >= years.reported().first()) {
        units.get(i).ledgers().forEach(parts.get(i).losses()::add);
      }
    }
  }
}
