package org.redd.experiment.run;

import java.util.List;
import java.util.function.LongConsumer;
import org.redd.experiment.AdultTallies;
import org.redd.experiment.Batches;
import org.redd.experiment.InOrder;
import org.redd.experiment.Memory;
import org.redd.experiment.MetricValues;
import org.redd.experiment.RunOptions;
import org.redd.experiment.Trial;
import org.redd.experiment.metrics.YearlyDistribution;
import org.redd.scenario.Model;
import org.redd.scenario.read.Scenario;
import org.redd.simulation.Setup;
import org.redd.simulation.Simulation;

/** Many trials of one scenario. */
public final class Run {
  /** Of the many quantities, a typical unit has values for about this many. */
  private static final int QUANTITIES_WITH_VALUES = 14;

  private final Scenario scenario;
  private final RunOptions options;
  private final Setup setup;
  private final MetricValues values;

  /** Checks the scenario and the memory, so that a refusal comes before any work. */
  public Run(Scenario scenario, RunOptions options) {
    this.scenario = scenario;
    this.options = options;
    setup = options.setup(scenario.model());
    Model model = setup.model();
    double cells =
        (double) model.units().size() * model.years().simulated().length() * QUANTITIES_WITH_VALUES;
    Memory.require(
        cells
            * (YearlyDistribution.bytes(options.trials())
                + (double) Double.BYTES * options.threads() * InOrder.WAITING_PER_THREAD),
        "%s years of %s stock(s)"
            .formatted(model.years().simulated().length(), model.stocks().size()),
        "Simulate fewer years, stocks or trials");
    values = new MetricValues(model, options.trials());
    var unused = simulation();
  }

  /** Runs the trials, once, telling {@code progress} how many more are done. */
  public RunResult execute(LongConsumer progress) {
    List<UnitTally> tallies =
        setup.model().units().stream().map(unit -> new UnitTally(unit, setup.model())).toList();
    AdultTallies adults = new AdultTallies(setup);
    new Batches(index -> setup, options, true)
        .run(1, trial -> add(trial, tallies, adults), progress);
    return new RunResult(
        options.summary(scenario),
        values.summary(),
        tallies.stream().map(UnitTally::result).toList(),
        adults.result());
  }

  private void add(Trial trial, List<UnitTally> tallies, AdultTallies adults) {
    values.add(trial);
    adults.add(trial);
    for (int i = 0; i < tallies.size(); i++) {
      tallies.get(i).add(trial.units().get(i));
    }
  }

  /** Each trial's metrics, once it has been executed. */
  public MetricValues values() {
    return values;
  }

  /** A state that repeats any of the trials exactly, to look at it more closely. */
  public Simulation simulation() {
    return new Simulation(setup, Memory.forFish());
  }
}
