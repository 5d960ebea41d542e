package org.redd.experiment.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.redd.experiment.AdultTallies;
import org.redd.experiment.Batches;
import org.redd.experiment.MetricValues;
import org.redd.experiment.RunOptions;
import org.redd.experiment.Trial;
import org.redd.experiment.compare.ComparisonResult.Extinction;
import org.redd.experiment.metrics.AdultSummary;
import org.redd.experiment.metrics.Estimates;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.metrics.Trajectory;
import org.redd.scenario.Model;
import org.redd.scenario.Quantity;
import org.redd.scenario.Unit;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.YearSpan;
import org.redd.simulation.Setup;

/** The trials of one setup in a comparison, with the few numbers a trial that pairing needs. */
final class ComparisonArm {
  /** Under one fish, allowing for the rounding error of fractional fish. */
  private static final double NONE = 1 - 1e-12;

  private final YearSpan years;
  private final MetricValues values;
  private final List<List<MetricResult>> rows;
  private final List<Tally> tallies;
  private final AdultTallies adults;

  /** Runs the trials. */
  ComparisonArm(Setup setup, RunOptions options, LongConsumer progress) {
    Model model = setup.model();
    years = model.years().reported();
    values = new MetricValues(model, options.trials());
    List<Unit> units = model.units();
    tallies =
        IntStream.range(0, units.size())
            .filter(i -> units.get(i).kind() != Unit.Kind.BEACHES)
            .mapToObj(i -> new Tally(units.get(i), i, model, options.trials()))
            .toList();
    adults = new AdultTallies(setup);
    new Batches(index -> setup, options, true).run(1, this::add, progress);
    rows = IntStream.range(0, values.measures().size()).mapToObj(values::rows).toList();
  }

  /** A measure's value in each trial. */
  double[] values(int measure) {
    return values.byTrial(measure);
  }

  MetricResult metric(int measure) {
    return rows.get(measure).get(0);
  }

  /** For the nth stock or group, ln(1 + the spawners of the last generation) in each trial. */
  double[] logSpawners(int unit) {
    return tallies.get(unit).logSpawners;
  }

  List<MetricResult> metrics() {
    return rows.stream().flatMap(List::stream).toList();
  }

  List<Extinction> extinctions() {
    return tallies.stream().map(Tally::result).toList();
  }

  List<AdultSummary> adults() {
    return adults.result();
  }

  private void add(Trial trial) {
    adults.add(trial);
    tallies.forEach(
        tally -> tally.add(values.trials(), trial.units().get(tally.index).trajectory()));
    values.add(trial);
  }

  /** The youngest age by which half the fish have matured, deaths aside. */
  private static int generation(Stock stock) {
    Integer given = stock.genetics() == null ? null : stock.genetics().generationYears();
    if (given != null) {
      return given;
    }
    double immature = 1;
    for (Map.Entry<Integer, Rate> age : new TreeMap<>(stock.ocean().maturity()).entrySet()) {
      Rate share =
          age.getValue() instanceof Rate.Distribution drawn ? drawn.centre() : age.getValue();
      // A share that changes by year has no one value, and is taken to be the main age.
      immature *= share instanceof Rate.Constant constant ? 1 - constant.value() : 0;
      if (immature <= 0.5) {
        return age.getKey();
      }
    }
    return stock.ocean().oldestAge();
  }

  private final class Tally {
    private final String name;
    private final int index;
    private final int generation;
    private final double[] logSpawners;
    private final int[] extinct = new int[years.length()];
    private final int[] lineEmpty = new int[years.length()];

    Tally(Unit unit, int index, Model model, int capacity) {
      name = unit.name();
      this.index = index;
      Stock stock = requireNonNull(model.stocks().get(unit.stocks().get(0)));
      generation = Math.min(years.length(), generation(stock));
      logSpawners = new double[capacity];
    }

    void add(int number, Trajectory trial) {
      logSpawners[number] =
          StrictMath.log1p(generation * trial.mean(Quantity.SPAWNERS, years.last(), generation));
      boolean gone = false;
      for (int i = 0; i < years.length(); i++) {
        gone |= trial.in(Quantity.FISH_ALIVE, years.first() + i) < NONE;
        extinct[i] += gone ? 1 : 0;
        lineEmpty[i] += trial.in(Quantity.FEMALE_SPAWNERS, years.first() + i) < NONE ? 1 : 0;
      }
    }

    Extinction result() {
      List<ComparisonResult.Year> byYear = new ArrayList<>();
      for (int i = 0; i < years.length(); i++) {
        byYear.add(
            new ComparisonResult.Year(
                years.first() + i,
                years.first() + i % generation,
                Estimates.proportion(extinct[i], values.trials()),
                Estimates.proportion(lineEmpty[i], values.trials())));
      }
      return new Extinction(name, generation, byYear);
    }
  }
}
