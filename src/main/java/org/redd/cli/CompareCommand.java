package org.redd.cli;

import org.redd.report.JobRequest;
import org.redd.report.compare.CompareJob;
import org.redd.report.habitat.HabitatJob;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.Progress;
import org.redd.scenario.Habitat;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.text.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description = {
      "Runs the resolutions on the same environments, and splits risk and variance by source.",
      "A scenario with agents gains a step for timing and encounters.",
      "--resolution names the finest to run: cohort leaves out individuals and agents."
    })
final class CompareCommand extends JobCommand {

  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private VaryOptions vary;

  @Option(
      names = "--minimum-viable",
      description =
          "Searches instead for the smallest starting population that meets every target.")
  private boolean minimumViable;

  @Mixin private TrialOptions trialOptions;
  @Mixin private OutputOptions output;

  @Override
  JobOutcome job(Progress progress) {
    ScenarioReader.Opened opened = scenarioOptions.open();
    Scenario scenario = vary.addTo(opened.scenario());
    JobRequest request = new JobRequest(scenario, trialOptions.resolve(opened), output.request());
    if (minimumViable && !Habitat.of(scenario.model()).isPopulation()) {
      throw new BadInputException(
          ("--minimum-viable: %s does not say which lever sets its starting population. Give it"
                  + " \"habitat\": {\"lever\": NAME, \"measures\": \"population\"}, as sakinaw-tiny has.")
              .formatted(scenario.name()));
    }
    scenarioOptions.refuseSetAndVaried(scenario);
    return minimumViable ? HabitatJob.run(request, progress) : CompareJob.run(request, progress);
  }
}
