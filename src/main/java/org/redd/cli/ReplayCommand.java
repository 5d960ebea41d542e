package org.redd.cli;

import org.redd.report.output.JobOutcome;
import org.redd.report.output.Progress;
import org.redd.view.export.ReplayJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "replay", description = "Writes a page that plays one trial on a map.")
final class ReplayCommand extends JobCommand {

  @Mixin private ViewOptions options;
  @Mixin private OutputOptions output;

  @Option(names = "--gif", description = "Writes replay.gif too, for slides.")
  private boolean gif;

  @Override
  JobOutcome job(Progress progress) {
    if (gif) {
      // Otherwise Java 2D fails on a DISPLAY that is set but dead, as after ssh.
      System.setProperty("java.awt.headless", "true");
    }
    return ReplayJob.run(options.open(), gif, output.request(), progress);
  }
}
