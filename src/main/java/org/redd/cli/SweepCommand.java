package org.redd.cli;

import org.jspecify.annotations.Nullable;
import org.redd.batch.SweepJob;
import org.redd.experiment.RunOptions;
import org.redd.experiment.sweep.Shard;
import org.redd.report.JobRequest;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.Progress;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.text.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "sweep",
    description =
        "Runs a scenario at every combination of some levers, on the same random numbers.")
final class SweepCommand extends JobCommand {

  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private VaryOptions vary;
  @Mixin private TrialOptions trialOptions;
  @Mixin private OutputOptions output;

  @Option(
      names = "--resume",
      description = "Keeps the cells that the same command finished before it was stopped.")
  private boolean resume;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Runs share I of N of the cells, with I from 1, for `redd merge` to join.")
  private @Nullable String shard;

  @Mixin private PrecisionOption precision;

  @Option(
      names = "--choose",
      paramLabel = "LEVER",
      description = "Ranks the values of this varied lever by each metric, in decision tables.")
  private @Nullable String choose;

  @Override
  JobOutcome job(Progress progress) {
    ScenarioReader.Opened opened = scenarioOptions.open();
    Scenario varied = vary.addTo(opened.scenario());
    Scenario scenario =
        choose == null ? varied : varied.with("study.choose", choose, "--choose " + choose);
    Shard share = shard == null ? null : parse(shard);
    scenarioOptions.refuseSetAndVaried(scenario);
    RunOptions options =
        precision.apply(scenario, trialOptions.resolve(opened), trialOptions, progress);
    return SweepJob.run(
        new JobRequest(scenario, options, output.request()), share, resume, progress);
  }

  private static Shard parse(String shard) {
    if (shard.matches("\\d{1,6}/\\d{1,6}")) {
      int slash = shard.indexOf('/');
      int number = Integer.parseInt(shard.substring(0, slash));
      int count = Integer.parseInt(shard.substring(slash + 1));
      if (number >= 1 && number <= count) {
        return new Shard(number, count);
      }
    }
    throw new BadInputException(
        "--shard %s: write I/N, with I from 1 to N and N under a million, as in 3/8."
            .formatted(shard));
  }
}
