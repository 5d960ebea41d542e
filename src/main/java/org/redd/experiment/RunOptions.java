package org.redd.experiment;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.Model;
import org.redd.scenario.Resolution;
import org.redd.scenario.Scenario;
import org.redd.simulation.Setup;

/**
 * How to run a scenario.
 *
 * @param resolution forced on every stock; null to leave it to the scenario
 * @param threads changes the time taken and nothing else
 */
public record RunOptions(long seed, int trials, @Nullable Resolution resolution, int threads) {
  public Setup setup(Model model) {
    return new Setup(model, seed, resolution);
  }

  /** How a result was made, for its report. */
  public RunSummary summary(Scenario scenario) {
    return new RunSummary(
        scenario.synopsis(),
        Version.NUMBER,
        trials,
        seed,
        setup(scenario.model()).resolutionText());
  }
}
