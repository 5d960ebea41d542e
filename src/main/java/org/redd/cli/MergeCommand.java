package org.redd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.redd.batch.ShardSet;
import org.redd.batch.SweepJob;
import org.redd.batch.SweepPlan;
import org.redd.report.output.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = MergeCommand.NAME,
    description = "Joins the shards of a sweep into its tables and report.")
final class MergeCommand implements Runnable {
  static final String NAME = "merge";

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
    SweepJob job = new SweepJob(opened.scenario(), opened.options(), spec.commandLine());
    try (ResultFolder folder = output.open(opened.scenario().name() + "-sweep", job.extraFiles())) {
      shards.caution().ifPresent(note -> spec.commandLine().getErr().println("Note: " + note));
      job.publish(shards.plan(), shards.cells(), folder);
    }
  }
}
