package org.redd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.redd.batch.SweepJob;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Joins the shards of a sweep into its tables and report.")
final class MergeCommand extends JobCommand {

  @Mixin private OutputOptions output;

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "The folder of each `redd sweep --shard`, in any order.")
  private List<Path> folders = new ArrayList<>();

  @Override
  JobOutcome job(Progress progress) {
    return SweepJob.merge(folders, output.request(), progress);
  }
}
