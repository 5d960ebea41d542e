package org.redd.cli;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.RunOptions;
import org.redd.scenario.Resolution;
import org.redd.scenario.SavedOptions;
import org.redd.scenario.ScenarioReader;
import org.redd.table.BadInputException;
import org.redd.table.Spelling;
import picocli.CommandLine.Option;

/** How many trials to run, and how. What is left out comes from run.json or the scenario. */
final class TrialOptions {
  private static final long DEFAULT_SEED = 1;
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
    SavedOptions saved = opened.options();
    int scenarioTrials = opened.scenario().model().trials();
    return new RunOptions(
        seed != null
            ? whole("--seed", seed, Long.MIN_VALUE, Long.MAX_VALUE)
            : saved != null ? saved.seed() : DEFAULT_SEED,
        trials != null
            ? (int) whole("--trials", trials, 1, 1_000_000_000)
            : saved != null ? saved.trials() : scenarioTrials,
        resolution != null ? resolution(resolution) : saved != null ? saved.resolution() : null,
        threads != null
            ? (int) whole("--threads", threads, 1, MOST_THREADS)
            : Runtime.getRuntime().availableProcessors());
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

  private static Resolution resolution(String typed) {
    List<String> words = Stream.of(Resolution.values()).map(Resolution::toString).toList();
    if (!words.contains(typed.toLowerCase(Locale.ROOT))) {
      throw new BadInputException(
          "--resolution "
              + typed
              + ": there is no such resolution. "
              + Spelling.hint(typed, words));
    }
    return Resolution.valueOf(typed.toUpperCase(Locale.ROOT));
  }
}
