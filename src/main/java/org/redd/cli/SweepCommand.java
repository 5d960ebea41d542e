package org.redd.cli;

import org.jspecify.annotations.Nullable;
import org.redd.experiment.RunOptions;
import org.redd.experiment.StudyResult;
import org.redd.experiment.Sweep;
import org.redd.report.DecisionBasis;
import org.redd.report.DecisionCsv;
import org.redd.report.ResultFolder;
import org.redd.report.ResultTables;
import org.redd.report.StudyAnswer;
import org.redd.report.SweepReport;
import org.redd.scenario.SavedOptions;
import org.redd.scenario.Scenario;
import org.redd.scenario.ScenarioReader;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = SweepCommand.NAME,
    description =
        "Runs a scenario at every combination of some levers, on the same random numbers.")
final class SweepCommand implements Runnable {
  static final String NAME = "sweep";

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private VaryOptions vary;
  @Mixin private TrialOptions trialOptions;
  @Mixin private OutputOptions output;

  @Option(
      names = "--choose",
      paramLabel = "LEVER",
      description = "Ranks the values of this varied lever by each metric, in decision tables.")
  private @Nullable String choose;

  @Override
  public void run() {
    ScenarioReader.Opened opened = scenarioOptions.open();
    Scenario varied = vary.addTo(opened.scenario());
    sweep(
        choose == null ? varied : varied.with("study.choose", choose, "--choose " + choose),
        scenarioOptions,
        trialOptions.resolve(opened),
        output,
        spec.commandLine());
  }

  static void sweep(
      Scenario scenario,
      ScenarioOptions typed,
      RunOptions options,
      OutputOptions output,
      CommandLine command) {
    VaryOptions.refuseSetAndVaried(scenario, typed);
    Sweep sweep = new Sweep(scenario, options);
    try (ResultFolder folder = output.open(scenario.name() + "-sweep")) {
      StudyResult result;
      try (Progress progress = new Progress(command.getErr(), "Trials", sweep.totalTrials())) {
        result = sweep.read(sweep.execute(progress));
      }
      ResultTables.study(folder, result);
      DecisionBasis basis = DecisionBasis.of(scenario);
      DecisionCsv.write(folder, result, basis);
      SavedOptions saved =
          new SavedOptions(
              NAME, options.seed(), options.trials(), options.resolution(), false, null);
      OutputOptions.finish(
          folder,
          saved,
          scenario,
          SweepReport.html(result, basis),
          StudyAnswer.of(result),
          command.getOut());
    }
  }
}
