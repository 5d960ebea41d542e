package org.redd.experiment.sweep;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.Batches;
import org.redd.experiment.MetricValues;
import org.redd.experiment.RunOptions;
import org.redd.experiment.Trial;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.study.Study;
import org.redd.simulation.Setup;

/**
 * Runs any of a study's cells. A cell's numbers do not depend on which others are run with it, so
 * they may be run on different days or different machines.
 */
public final class SweepCells {
  private final Scenario scenario;
  private final RunOptions options;
  private final Study study;

  public SweepCells(Scenario scenario, RunOptions options) {
    this.scenario = scenario;
    this.options = options;
    study = scenario.study();
  }

  /**
   * Hands over each cell as it finishes, telling {@code progress} how many more trials are done.
   */
  public void run(List<Integer> cells, Consumer<CellSummary> results, LongConsumer progress) {
    if (!cells.isEmpty()) {
      new Batches(i -> setup(cells.get(i)), options, false)
          .run(cells.size(), new Tally(cells, results)::add, progress);
    }
  }

  Setup setup(int cell) {
    return options.setup(scenario.cell(study, cell).model());
  }

  /** Holds the trials of one cell at a time. */
  private final class Tally {
    private final List<Integer> cells;
    private final Consumer<CellSummary> results;
    private int finished;
    private @Nullable MetricValues open;

    Tally(List<Integer> cells, Consumer<CellSummary> results) {
      this.cells = cells;
      this.results = results;
    }

    void add(Trial trial) {
      if (open == null) {
        open = new MetricValues(setup(cells.get(finished)).model(), options.trials());
      }
      open.add(trial);
      if (open.trials() == options.trials()) {
        results.accept(
            new CellSummary(cells.get(finished++), open.summary(), open.missedTargets()));
        open = null;
      }
    }
  }
}
