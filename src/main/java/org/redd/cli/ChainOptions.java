package org.redd.cli;

import org.jspecify.annotations.Nullable;
import org.redd.text.WholeNumbers;
import picocli.CommandLine.Option;

/** The seed and threads of a command that samples posteriors. */
final class ChainOptions {
  @Option(names = "--seed", paramLabel = "S", description = "Seeds the chains. Default: 1.")
  private @Nullable String seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Fits to make at once. Results do not depend on it.")
  private @Nullable String threads;

  long seed(long saved) {
    return seed == null ? saved : WholeNumbers.seed("--seed", seed);
  }

  int threads() {
    return TrialOptions.threads(threads);
  }
}
