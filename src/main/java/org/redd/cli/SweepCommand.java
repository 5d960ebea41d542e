package org.redd.cli;

import org.jspecify.annotations.Nullable;
import org.redd.batch.SweepJob;
import org.redd.experiment.RunOptions;
import org.redd.experiment.sweep.Shard;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = SweepCommand.NAME,
    description =
        "Runs a scenario at every combination of some levers, on the same random numbers.")
public final class SweepCommand implements Runnable {
  public static final String NAME = "sweep";

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private VaryOptions vary;
  @Mixin private TrialOptions trialOptions;
  @Mixin private OutputOptions output;
  @Mixin private PartOptions part;
  @Mixin private PrecisionOption precision;

  @Option(
      names = "--choose",
      paramLabel = "LEVER",
      description = "Ranks the values of this varied lever by each metric, in decision tables.")
  private @Nullable String choose;

  @Override
  public void run() {
    ScenarioReader.Opened opened = scenarioOptions.open();
    Scenario varied = vary.addTo(opened.scenario());
    Scenario scenario =
        choose == null ? varied : varied.with("study.choose", choose, "--choose " + choose);
    Shard shard = part.shard();
    VaryOptions.refuseSetAndVaried(scenario, scenarioOptions);
    RunOptions options =
        precision.apply(
            scenario, trialOptions.resolve(opened), trialOptions, spec.commandLine().getErr());
    new SweepJob(scenario, options, spec.commandLine()).run(output, shard, part.resume());
  }
}
