package org.redd.experiment.run;

import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.AdultTallies;
import org.redd.experiment.Batches;
import org.redd.experiment.InOrder;
import org.redd.experiment.Memory;
import org.redd.experiment.MetricValues;
import org.redd.experiment.MissedTargetNotes;
import org.redd.experiment.RunOptions;
import org.redd.experiment.RunSummary;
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
  private final List<UnitTally> tallies;
  private final AdultTallies adults;
  private @Nullable RunSummary summary;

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
    tallies = model.units().stream().map(unit -> new UnitTally(unit, model)).toList();
    adults = new AdultTallies(setup);
  }

  /** Runs the trials, once, telling {@code progress} how many more are done. */
  public RunResult execute(LongConsumer progress) {
    batches().run(1, this::add, progress);
    return soFar();
  }

  /**
   * The same for a caller that watches: {@code progress} is told after every few trials, and may
   * ask for {@link #soFar}, or throw to stop the run.
   */
  public RunResult executeWatched(LongConsumer progress) {
    batches().ofFewTrials().run(1, this::add, progress);
    return soFar();
  }

  /** What the trials that are done have found. Notes on covariates are of the whole run. */
  public RunResult soFar() {
    if (summary == null) {
      summary = options.summary(scenario);
    }
    return new RunResult(
        summary
            .withTrials(values.trials())
            .withCaveats(new MissedTargetNotes().add("", values.missedTargets()).notes()),
        values.summary(),
        tallies.stream().map(UnitTally::result).toList(),
        adults.result());
  }

  private Batches batches() {
    return new Batches(index -> setup, options, true);
  }

  private void add(Trial trial) {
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
