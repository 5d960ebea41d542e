package org.redd.cli;

import org.jspecify.annotations.Nullable;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.Progress;
import org.redd.text.BadInputException;
import org.redd.view.export.Clip;
import org.redd.view.export.ReplayJob;
import org.redd.view.recording.ViewSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "replay", description = "Writes a page that plays one trial on a map.")
final class ReplayCommand extends JobCommand {

  @Mixin private ViewOptions options;
  @Mixin private OutputOptions output;

  @Option(names = "--gif", description = "Writes replay.gif too, for slides.")
  private boolean gif;

  @Option(
      names = "--days",
      paramLabel = "FROM-TO",
      description = "The GIF runs from this day of the first year to that day of the last.")
  private @Nullable String days;

  @Option(
      names = "--beach",
      paramLabel = "NAME",
      description = "The GIF zooms in to this beach while adults spawn there.")
  private @Nullable String beach;

  @Override
  JobOutcome job(Progress progress) {
    if (!gif && (days != null || beach != null)) {
      throw new BadInputException("--days and --beach are for the GIF. Add --gif.");
    }
    if (gif) {
      // Otherwise Java 2D fails on a DISPLAY that is set but dead, as after ssh.
      System.setProperty("java.awt.headless", "true");
    }
    ViewSpec view = options.open();
    return ReplayJob.run(view, gif ? Clip.of(view, days, beach) : null, output.request(), progress);
  }
}
