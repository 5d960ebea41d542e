package org.redd.cli;

import java.util.List;
import org.redd.experiment.RunOptions;
import org.redd.experiment.Version;
import org.redd.experiment.compare.Comparison;
import org.redd.experiment.compare.ComparisonResult;
import org.redd.report.compare.ComparisonAnswer;
import org.redd.report.compare.ComparisonReport;
import org.redd.report.compare.ComparisonTables;
import org.redd.report.output.ResultFolder;
import org.redd.scenario.Habitat;
import org.redd.scenario.read.SavedOptions;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.text.BadInputException;
import org.redd.text.Json;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = CompareCommand.NAME,
    description = {
      "Runs the three resolutions on the same environments, and splits risk and variance by source.",
      "--resolution cohort leaves out the individuals."
    })
final class CompareCommand implements Runnable {
  static final String NAME = "compare";

  @Spec private CommandSpec spec;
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
  public void run() {
    ScenarioReader.Opened opened = scenarioOptions.open();
    Scenario scenario = vary.addTo(opened.scenario());
    RunOptions options = trialOptions.resolve(opened);
    if (!minimumViable) {
      compare(scenario, scenarioOptions, options, output, spec.commandLine());
    } else if (Habitat.of(scenario.model()).isPopulation()) {
      HabitatCommand.search(scenario, scenarioOptions, options, output, spec.commandLine());
    } else {
      throw new BadInputException(
          ("--minimum-viable: %s does not say which lever sets its starting population. Give it"
                  + " \"habitat\": {\"lever\": NAME, \"measures\": \"population\"}, as sakinaw-tiny has.")
              .formatted(scenario.name()));
    }
  }

  static void compare(
      Scenario scenario,
      ScenarioOptions typed,
      RunOptions options,
      OutputOptions output,
      CommandLine command) {
    VaryOptions.refuseSetAndVaried(scenario, typed);
    Comparison comparison = new Comparison(scenario, options);
    try (ResultFolder folder = output.open(scenario, "-" + NAME, List.of())) {
      ComparisonResult result;
      try (Progress progress = new Progress(command.getErr(), "Trials", comparison.totalTrials())) {
        result = comparison.execute(progress);
      }
      ComparisonTables.write(folder, result);
      SavedOptions saved = options.savedBy(NAME);
      folder.write(ResultFolder.RUN_JSON, Json.indented(saved.toJson(Version.NUMBER, scenario)));
      OutputOptions.finish(
          folder,
          ComparisonReport.html(result),
          ComparisonAnswer.of(result),
          result.run().synopsis().caveats(),
          command.getOut());
    }
  }
}
