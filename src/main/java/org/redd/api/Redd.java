package org.redd.api;

import org.redd.experiment.RunOptions;
import org.redd.experiment.run.Run;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.scenario.stock.Resolution;
import org.redd.text.BadInputException;

/**
 * A scenario, ready to be changed and run. It is immutable: each method gives a new one. Bad input
 * throws {@link IllegalArgumentException}, with the message that the command line would print.
 */
public final class Redd {
  private final Scenario scenario;
  private final RunOptions options;

  private Redd(Scenario scenario, RunOptions options) {
    this.scenario = scenario;
    this.options = options;
  }

  /** Opens a bundled scenario by name, a scenario file, or a run.json with its seed and trials. */
  public static Redd scenario(String nameOrPath) {
    ScenarioReader.Opened opened = ScenarioReader.open(nameOrPath);
    return new Redd(opened.scenario(), RunOptions.of(opened));
  }

  /** Changes a lever or a dotted path, as {@code --set} does. */
  public Redd set(String lever, String value) {
    return new Redd(scenario.with(lever, value), options);
  }

  /** Changes a numeric lever or a dotted path. */
  public Redd set(String lever, double value) {
    return set(lever, String.valueOf(value));
  }

  /** Sets the number of trials. */
  public Redd trials(int trials) {
    return new Redd(scenario, options.withTrials(atLeastOne("trials", trials)));
  }

  /** Sets the seed, which is 1 otherwise. */
  public Redd seed(long seed) {
    return new Redd(
        scenario, new RunOptions(seed, options.trials(), options.resolution(), options.threads()));
  }

  /** Forces {@code individual}, {@code cohort} or {@code expected} on every stock. */
  public Redd resolution(String resolution) {
    return new Redd(
        scenario,
        new RunOptions(
            options.seed(), options.trials(), Resolution.named(resolution), options.threads()));
  }

  /** Sets the threads, which are one a core otherwise. Results do not depend on them. */
  public Redd threads(int threads) {
    return new Redd(
        scenario,
        new RunOptions(
            options.seed(),
            options.trials(),
            options.resolution(),
            atLeastOne("threads", threads)));
  }

  /** Runs the trials. The numbers are those of {@code redd run} with the same settings. */
  public Result run() {
    return new Result(new Run(scenario, options).execute(done -> {}));
  }

  private static int atLeastOne(String what, int count) {
    if (count < 1) {
      throw new BadInputException(what + " must be 1 or more, not " + count + ".");
    }
    return count;
  }
}
