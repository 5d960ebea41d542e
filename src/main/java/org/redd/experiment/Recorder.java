package org.redd.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.redd.experiment.metrics.Losses;
import org.redd.experiment.metrics.Measure;
import org.redd.experiment.metrics.Quantities;
import org.redd.experiment.metrics.Trajectory;
import org.redd.scenario.Model;
import org.redd.scenario.Quantity;
import org.redd.scenario.Unit;
import org.redd.simulation.Setup;
import org.redd.simulation.Simulation;
import org.redd.simulation.TrialObserver;

/** Runs trials of one setup and reads each one's ledgers into quantities and metrics. */
final class Recorder {
  /** Stocks run side by side: enough to share out an event's cost, few enough to stay in cache. */
  private static final int STOCKS_ABREAST = 8;

  private final Simulation simulation;
  private final Model.Years years;
  private final List<Measure> measures;
  private final int[] unitOfMeasure;
  private final boolean everything;
  private final Quantity[] quantities;
  private final boolean readsJuveniles;

  /** By lane, then unit. */
  private final Quantities[][] readers;

  /**
   * @param everything false to record only what the metrics need
   * @param memory the bytes that individual fish may take
   */
  Recorder(Setup setup, boolean everything, long memory) {
    Model model = setup.model();
    int lanes =
        setup.individualStocks() > 0 ? 1 : Math.max(1, STOCKS_ABREAST / model.stocks().size());
    simulation = new Simulation(setup, memory, lanes);
    years = model.years();
    measures = Measure.all(model);
    this.everything = everything;
    quantities =
        (everything ? Quantity.ALL.stream() : measures.stream().flatMap(Measure::quantities))
            .distinct()
            .toArray(Quantity[]::new);
    readsJuveniles = Stream.of(quantities).anyMatch(Quantities::isCountedInSpring);
    List<Unit> units = model.units();
    unitOfMeasure = measures.stream().mapToInt(measure -> units.indexOf(measure.unit())).toArray();
    readers = new Quantities[lanes][];
    Arrays.setAll(
        readers,
        lane ->
            units.stream()
                .map(unit -> new Quantities(unit, simulation, lane))
                .toArray(Quantities[]::new));
  }

  /** Runs the trials from {@code first} up to but not including {@code end}. */
  List<Trial> run(long first, long end) {
    List<Trial> trials = new ArrayList<>();
    for (long next = first; next < end; next += readers.length) {
      Trial.Part[][] parts =
          new Trial.Part[(int) Math.min(readers.length, end - next)][readers[0].length];
      for (Trial.Part[] units : parts) {
        Arrays.setAll(
            units, unit -> new Trial.Part(new Trajectory(years.simulated()), new Losses()));
      }
      simulation.run(next, parts.length, new Reading(parts));
      for (Trial.Part[] units : parts) {
        trials.add(measure(units));
      }
    }
    return trials;
  }

  /** Fills in the trials that are running side by side. */
  private final class Reading implements TrialObserver {
    private final Trial.Part[][] parts;

    Reading(Trial.Part[][] parts) {
      this.parts = parts;
    }

    @Override
    public void yearEnded(Simulation state, int year) {
      record(parts, year);
    }

    @Override
    public boolean readsWholeLedger() {
      return readsJuveniles;
    }
  }

  private void record(Trial.Part[][] parts, int year) {
    boolean countLosses = everything && years.reported().contains(year);
    for (int lane = 0; lane < parts.length; lane++) {
      for (int unit = 0; unit < parts[lane].length; unit++) {
        Quantities reader = readers[lane][unit];
        for (Quantity quantity : quantities) {
          if (year > years.first() || !Quantities.isCountedInSpring(quantity)) {
            parts[lane][unit].trajectory().set(quantity, year, reader.read(quantity));
          }
        }
        if (countLosses) {
          reader.addLossesTo(parts[lane][unit].losses());
        }
      }
    }
  }

  private Trial measure(Trial.Part[] units) {
    double[] metrics = new double[measures.size()];
    List<double[]> pooled = new ArrayList<>(0);
    for (int i = 0; i < metrics.length; i++) {
      Trajectory trajectory = units[unitOfMeasure[i]].trajectory();
      metrics[i] = measures.get(i).value(trajectory);
      if (measures.get(i).isPooled()) {
        pooled.add(measures.get(i).values(trajectory));
      }
    }
    return new Trial(metrics, pooled, everything ? List.of(units) : List.of());
  }
}
