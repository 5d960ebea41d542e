package org.redd.cli;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.RunOptions;
import org.redd.scenario.read.ScenarioReader;
import org.redd.scenario.stock.Resolution;
import org.redd.text.BadInputException;
import picocli.CommandLine.Option;

/** How many trials to run, and how. What is left out comes from run.json or the scenario. */
final class TrialOptions {
  private static final int MOST_THREADS = 1024;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "Number of trials. Default: the scenario's.")
  private @Nullable String trials;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "A whole number of up to 64 bits. Default: 1.")
  private @Nullable String seed;

  @Option(
      names = "--resolution",
      paramLabel = "R",
      description = "individual, cohort or expected. Default: the scenario's.")
  private @Nullable String resolution;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: every core. Results do not depend on it.")
  private @Nullable String threads;

  RunOptions resolve(ScenarioReader.Opened opened) {
    RunOptions given = RunOptions.of(opened);
    return new RunOptions(
        seed != null ? whole("--seed", seed, Long.MIN_VALUE, Long.MAX_VALUE) : given.seed(),
        trials != null ? (int) whole("--trials", trials, 1, 1_000_000_000) : given.trials(),
        resolution != null ? Resolution.named(resolution) : given.resolution(),
        threads != null ? (int) whole("--threads", threads, 1, MOST_THREADS) : given.threads());
  }

  boolean hasTrials() {
    return trials != null;
  }

  /** Takes 1e5 too, which is how R writes 100000. */
  static long whole(String option, String text, long least, long most) {
    if (text.matches("[-+]?\\d{1,40}(\\.\\d{1,40})?([eE]\\+?\\d{1,2})?")) {
      BigDecimal value = new BigDecimal(text).stripTrailingZeros();
      if (value.scale() <= 0
          && value.compareTo(BigDecimal.valueOf(least)) >= 0
          && value.compareTo(BigDecimal.valueOf(most)) <= 0) {
        return value.longValue();
      }
    }
    throw new BadInputException(
        "%s %s: give a whole number from %s to %s, with no commas."
            .formatted(option, text, least, most));
  }
}
