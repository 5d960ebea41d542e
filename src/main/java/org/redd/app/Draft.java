package org.redd.app;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.RunOptions;
import org.redd.scenario.read.Assignment;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.text.BadInputException;
import org.redd.text.Numbers;

/**
 * What the page is working on, in the terms of the command that repeats it. Values are text, as
 * typed: a JavaScript number cannot hold every seed.
 *
 * @param scenario a bundled name, or a file in the folder
 * @param set each {@code --set}, in order: a lever or a dotted path, and its value
 * @param trials null for the scenario's own, as are the seed and the resolution
 */
record Draft(
    String scenario,
    Map<String, String> set,
    @Nullable String trials,
    @Nullable String seed,
    @Nullable String resolution) {
  static final int MOST_TRIALS = 100_000;

  /** The scenario with its changes, and how to run it. */
  record Opened(Scenario scenario, RunOptions options) {}

  Draft {
    requireNonNull(scenario);
    set.values().forEach(Objects::requireNonNull);
  }

  /** A scenario as its file has it. */
  static Draft of(String scenario, @Nullable String seed) {
    return new Draft(scenario, Map.of(), null, seed, null);
  }

  /** With its changes, and the options of a run.json. */
  ScenarioReader.Opened read() {
    ScenarioReader.Opened base = ScenarioReader.open(scenario);
    return new ScenarioReader.Opened(Assignment.apply(settings(), base.scenario()), base.options());
  }

  Opened open() {
    ScenarioReader.Opened changed = read();
    RunOptions options = RunOptions.of(changed).withTyped(seed, trials, resolution);
    if (options.trials() > MOST_TRIALS) {
      throw new BadInputException(
          "the workbench runs at most %s trials. Ask for fewer."
              .formatted(Numbers.readable(MOST_TRIALS)));
    }
    return new Opened(changed.scenario(), options);
  }

  List<Assignment> settings() {
    return Assignment.parse(
        "--set",
        set.entrySet().stream().map(each -> each.getKey() + "=" + each.getValue()).toList());
  }
}
