package org.redd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.redd.report.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "merge", description = "Joins the shards of a sweep into its tables and report.")
final class MergeCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private OutputOptions output;

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "The folder of each `redd sweep --shard`, in any order.")
  private List<Path> folders = new ArrayList<>();

  @Override
  public void run() {
    ShardSet shards = new ShardSet(folders);
    SweepPlan.Opened opened = SweepPlan.open(shards.plan().runJson(), 1);
    try (ResultFolder folder = output.open(opened.scenario().name() + "-sweep")) {
      new SweepJob(opened.scenario(), opened.options(), spec.commandLine())
          .publish(shards.plan(), shards.cells(), folder);
    }
  }
}
