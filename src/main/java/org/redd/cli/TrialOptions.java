package org.redd.cli;

import org.jspecify.annotations.Nullable;
import org.redd.experiment.RunOptions;
import org.redd.scenario.read.ScenarioReader;
import org.redd.text.WholeNumbers;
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
      description = "agent, individual, cohort or expected. Default: the scenario's.")
  private @Nullable String resolution;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: every core. Results do not depend on it.")
  private @Nullable String threads;

  RunOptions resolve(ScenarioReader.Opened opened) {
    RunOptions given = RunOptions.of(opened).withTyped(seed, trials, resolution);
    return new RunOptions(given.seed(), given.trials(), given.resolution(), threads(threads));
  }

  boolean hasTrials() {
    return trials != null;
  }

  /** As typed after --threads, or else one for each core. */
  static int threads(@Nullable String typed) {
    return typed == null
        ? Runtime.getRuntime().availableProcessors()
        : (int) WholeNumbers.parse("--threads", typed, 1, MOST_THREADS);
  }
}
