package org.redd.app;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.RunOptions;
import org.redd.scenario.read.Catalogue;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.scenario.stock.Resolution;

/**
 * What the page is working on, in the terms of the command that repeats it.
 *
 * @param scenario a bundled name, or a file in the folder
 * @param set each {@code --set}, in order: a lever or a dotted path, and its value as typed
 * @param trials null for the scenario's own, as are the seed and the resolution
 */
record Draft(
    String scenario,
    Map<String, String> set,
    @Nullable Integer trials,
    @Nullable Long seed,
    @Nullable String resolution) {

  /** The scenario with its changes, and how to run it. */
  record Opened(Scenario scenario, RunOptions options) {}

  Opened open(AppFolder folder) {
    boolean bundled =
        Catalogue.scenarios().contains(scenario) || Catalogue.studies().contains(scenario);
    ScenarioReader.Opened base =
        ScenarioReader.open(bundled ? scenario : folder.file(scenario).toString());
    Scenario changed = base.scenario();
    for (Map.Entry<String, String> change : set.entrySet()) {
      changed = changed.with(change.getKey(), change.getValue());
    }
    RunOptions own = RunOptions.of(new ScenarioReader.Opened(changed, base.options()));
    return new Opened(
        changed,
        new RunOptions(
            seed != null ? seed : own.seed(),
            trials != null ? trials : own.trials(),
            resolution != null ? Resolution.named(resolution) : own.resolution(),
            own.threads()));
  }
}
