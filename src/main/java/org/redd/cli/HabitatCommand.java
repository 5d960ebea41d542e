package org.redd.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.habitat.HabitatQuestion;
import org.redd.report.JobRequest;
import org.redd.report.habitat.HabitatJob;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.Progress;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.text.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "habitat",
    description =
        "Finds the least habitat, or the least population, at which every target is met, and the stage that limits.")
final class HabitatCommand extends JobCommand {

  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private VaryOptions vary;

  @Option(
      names = "--lever",
      paramLabel = "LEVER",
      description = "The lever to search over. Default: the scenario's, or capacity.")
  private @Nullable String lever;

  @Option(
      names = "--threshold",
      paramLabel = "N",
      description = "Fewer spawners than this count as quasi-extinction.")
  private @Nullable String threshold;

  @Option(
      names = "--risk",
      paramLabel = "P",
      description = "The chance of quasi-extinction must be under this, as in 0.1.")
  private @Nullable String risk;

  @Option(
      names = "--goal",
      paramLabel = "[YEAR=]N",
      split = ",(?=\\d+=)",
      hideParamSyntax = true,
      description = "Spawners wanted in that year, or in the last. Repeat it for staged goals.")
  private List<String> goals = new ArrayList<>();

  @Option(
      names = "--goal-year",
      paramLabel = "YEAR",
      description = "The year of the goal, and the last one simulated.")
  private @Nullable String goalYear;

  @Option(
      names = "--probability",
      paramLabel = "P",
      description = "The chance of reaching each goal must be at least this, as in 0.95.")
  private @Nullable String probability;

  @Option(
      names = "--generation",
      paramLabel = "YEARS",
      description = "Applies the threshold and the goals to means of this many years.")
  private @Nullable String generation;

  @Option(names = "--no-sets", description = "Skips the minimal viable sets of beaches.")
  private boolean noSets;

  @Option(
      names = "--sets",
      description = "Finds those sets, and what losing each beach does, even with agents. Slow.")
  private boolean sets;

  @Option(
      names = "--actions",
      negatable = true,
      description =
          "Repeats the search under each of the scenario's actions. Default: with agents.")
  private @Nullable Boolean actions;

  @Mixin private TrialOptions trialOptions;
  @Mixin private OutputOptions output;

  @Override
  JobOutcome job(Progress progress) {
    ScenarioReader.Opened opened = scenarioOptions.open();
    HabitatQuestion question =
        new HabitatQuestion(lever, threshold, risk, goals, goalYear, probability, generation);
    Scenario scenario = withParts(question.appliedTo(vary.addTo(opened.scenario())));
    scenarioOptions.refuseSetAndVaried(scenario);
    return HabitatJob.run(
        new JobRequest(scenario, trialOptions.resolve(opened), output.request()), progress);
  }

  private Scenario withParts(Scenario scenario) {
    if (sets && noSets) {
      throw new BadInputException("--sets and --no-sets contradict each other. Keep one.");
    }
    Scenario result = scenario;
    if (sets || noSets) {
      result = result.with("habitat.sets", String.valueOf(sets), sets ? "--sets" : "--no-sets");
    }
    return actions == null
        ? result
        : result.with(
            "habitat.weighActions", actions.toString(), actions ? "--actions" : "--no-actions");
  }
}
