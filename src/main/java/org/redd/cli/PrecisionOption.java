package org.redd.cli;

import org.jspecify.annotations.Nullable;
import org.redd.experiment.RunOptions;
import org.redd.experiment.run.Precision;
import org.redd.report.PrecisionJob;
import org.redd.report.output.Progress;
import org.redd.scenario.read.Scenario;
import org.redd.text.BadInputException;
import picocli.CommandLine.Option;

/** Lets the width of an interval, not a count, decide how many trials are run. */
final class PrecisionOption {
  private static final int MOST_TRIALS = 10_000_000;

  @Option(
      names = "--precision",
      paramLabel = "[METRIC=]WIDTH",
      description =
          "Runs trials until the 95%% interval of that metric, or of every probability, is no wider than this. --trials is then the most to run.")
  private @Nullable String precision;

  /** The options with as many trials as the precision takes; as they are if none was asked for. */
  RunOptions apply(Scenario scenario, RunOptions options, TrialOptions typed, Progress progress) {
    if (precision == null) {
      return options;
    }

    RunOptions capped = options.withTrials(typed.hasTrials() ? options.trials() : MOST_TRIALS);
    return PrecisionJob.run(parse(precision), scenario, capped, progress);
  }

  private static Precision parse(String text) {
    int equals = text.lastIndexOf('=');
    String number = text.substring(equals + 1);
    double width = number.matches("\\d*\\.?\\d+([eE]-?\\d{1,2})?") ? Double.parseDouble(number) : 0;
    if (width == 0 || (equals < 0 && width >= 1)) {
      throw new BadInputException(
          "--precision "
              + text
              + ": give a width above 0, as in 0.01 for one percentage point, or medianCatch=500.");
    }
    return new Precision(equals < 0 ? null : text.substring(0, equals), width);
  }
}
