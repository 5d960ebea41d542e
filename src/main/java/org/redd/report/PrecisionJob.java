package org.redd.report;

import org.redd.experiment.RunOptions;
import org.redd.experiment.run.Precision;
import org.redd.report.output.Progress;
import org.redd.scenario.read.Scenario;
import org.redd.text.Numbers;

/** Finds how many trials make an interval as narrow as the user wants it. */
public final class PrecisionJob {
  private PrecisionJob() {}

  /** The options with that many trials, and no more than they came with. */
  public static RunOptions run(
      Precision goal, Scenario scenario, RunOptions most, Progress progress) {
    Precision.Outcome outcome =
        progress.of("Trying trials", -1, done -> goal.search(scenario, most, done));
    String widest = Numbers.plain(outcome.widest(), 3);
    String trials = Numbers.readable(outcome.trials());
    progress.note(
        outcome.widest() <= goal.width()
            ? "%s trials make the interval %s wide.".formatted(trials, widest)
            : "Warning: the limit of %s trials was reached with the interval still %s. Raise --trials."
                .formatted(trials, widest.isEmpty() ? "open" : widest + " wide"));
    return most.withTrials(outcome.trials());
  }
}
