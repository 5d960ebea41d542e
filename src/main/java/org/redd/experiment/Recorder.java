package org.redd.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.metrics.AdultTally;
import org.redd.experiment.metrics.Losses;
import org.redd.experiment.metrics.Measure;
import org.redd.experiment.metrics.Quantities;
import org.redd.experiment.metrics.Trajectory;
import org.redd.experiment.metrics.TrueStatus;
import org.redd.scenario.Model;
import org.redd.scenario.Quantity;
import org.redd.scenario.Unit;
import org.redd.simulation.Setup;
import org.redd.simulation.Simulation;
import org.redd.simulation.TrialObserver;

/** Runs trials of one setup and reads each one's ledgers into quantities and metrics. */
final class Recorder implements TrialObserver {
  private final Simulation simulation;
  private final Model.Years years;
  private final List<Unit> units;
  private final List<Measure> measures;
  private final int[] unitOfMeasure;
  private final boolean everything;
  private final List<Quantity> targets;
  private final Quantity[] quantities;
  private final boolean readsJuveniles;

  /** By unit. */
  private final Quantities[] readers;

  /** By unit; null where there is no status, or nothing reads it. */
  private final @Nullable TrueStatus[] statuses;

  /** The trial under way, by unit. */
  private final Trial.Part[] parts;

  /**
   * @param everything false to record only what the metrics need
   * @param memory the bytes that individual fish may take
   */
  Recorder(Setup setup, boolean everything, long memory) {
    Model model = setup.model();
    simulation = new Simulation(setup, memory);
    years = model.years();
    measures = Measure.all(model);
    this.everything = everything;
    targets = MissedTarget.quantities(model);
    boolean monitored =
        model.stocks().values().stream().anyMatch(stock -> stock.monitoring() != null);
    quantities =
        (everything
                ? Quantity.ALL.stream()
                : Stream.concat(measures.stream().flatMap(Measure::quantities), targets.stream()))
            .filter(quantity -> !quantity.needsAgents() || setup.hasAgents())
            .filter(quantity -> !quantity.needsMonitoring() || monitored)
            .distinct()
            .toArray(Quantity[]::new);
    readsJuveniles = Stream.of(quantities).anyMatch(Quantities::isCountedInSpring);
    units = model.units();
    unitOfMeasure = measures.stream().mapToInt(measure -> units.indexOf(measure.unit())).toArray();
    readers =
        units.stream().map(unit -> new Quantities(unit, simulation)).toArray(Quantities[]::new);
    statuses = new TrueStatus[units.size()];
    if (Stream.of(quantities).anyMatch(Quantity::isStatus)) {
      Arrays.setAll(statuses, unit -> TrueStatus.of(units.get(unit), model));
    }
    parts = new Trial.Part[readers.length];
  }

  /** Runs the trials from {@code first} up to but not including {@code end}. */
  List<Trial> run(long first, long end) {
    return LongStream.range(first, end).mapToObj(this::run).toList();
  }

  @Override
  public boolean readsWholeLedger() {
    return readsJuveniles;
  }

  @Override
  public void yearEnded(Simulation state, int year) {
    for (int unit = 0; unit < parts.length; unit++) {
      for (Quantity quantity : quantities) {
        if (year > years.first() || !Quantities.isCountedInSpring(quantity)) {
          parts[unit].trajectory().set(quantity, year, readers[unit].read(quantity));
        }
      }
      TrueStatus status = statuses[unit];
      if (status != null) {
        status.record(parts[unit].trajectory(), year, readers[unit].read(Quantity.SPAWNERS));
      }
      if (everything && years.reported().contains(year)) {
        readers[unit].addLossesTo(parts[unit].losses());
        AdultTally adults = parts[unit].adults();
        if (adults != null) {
          adults.addYear(state);
        }
      }
    }
  }

  private Trial run(long trial) {
    Arrays.setAll(
        parts,
        unit ->
            new Trial.Part(
                new Trajectory(years.simulated()),
                new Losses(),
                everything ? AdultTally.of(units.get(unit), simulation.setup()) : null));
    for (TrueStatus status : statuses) {
      if (status != null) {
        status.beginTrial();
      }
    }
    simulation.run(trial, this);
    double[] metrics = new double[measures.size()];
    List<double[]> pooled = new ArrayList<>(0);
    for (int i = 0; i < metrics.length; i++) {
      Trajectory trajectory = parts[unitOfMeasure[i]].trajectory();
      metrics[i] = measures.get(i).value(trajectory);
      if (measures.get(i).isPooled()) {
        pooled.add(measures.get(i).values(trajectory));
      }
    }
    List<MissedTarget> missed = new ArrayList<>(0);
    for (int i = 0; i < parts.length; i++) {
      if (units.get(i).kind() == Unit.Kind.STOCKS) {
        missed.addAll(
            MissedTarget.in(targets, units.get(i).name(), parts[i].trajectory(), years.reported()));
      }
    }
    return new Trial(metrics, pooled, missed, everything ? List.of(parts) : List.of());
  }
}
