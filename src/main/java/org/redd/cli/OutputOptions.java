package org.redd.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.RunOptions;
import org.redd.experiment.Version;
import org.redd.report.JsonFile;
import org.redd.report.ResultFolder;
import org.redd.scenario.SavedOptions;
import org.redd.scenario.Scenario;
import picocli.CommandLine.Option;

/** Where results go. */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Folder for the results. Default: a new one under results/.")
  private @Nullable Path folder;

  @Option(names = "--overwrite", description = "Replaces an earlier result in --out.")
  private boolean overwrite;

  /** The folder given with --out, if one was. */
  @Nullable Path named() {
    return folder;
  }

  boolean overwrites() {
    return overwrite;
  }

  ResultFolder open(String defaultName) {
    return new ResultFolder(
        folder != null ? folder : ResultFolder.unusedPath(defaultName), overwrite);
  }

  /** Completes a result with its report and run.json, publishes it, and prints the answer. */
  static void finish(
      ResultFolder folder,
      SavedOptions options,
      Scenario scenario,
      String report,
      List<String> answer,
      PrintWriter out) {
    folder.write(ResultFolder.RUN_JSON, JsonFile.text(options.toJson(Version.NUMBER, scenario)));
    finish(
        folder,
        report,
        answer,
        new RunOptions(options.seed(), options.trials(), options.resolution(), 1)
            .summary(scenario)
            .synopsis()
            .caveats(),
        out);
  }

  static void finish(
      ResultFolder folder,
      String report,
      List<String> answer,
      List<String> caveats,
      PrintWriter out) {
    folder.write("report.html", report);
    folder.publish();
    answer.forEach(sentence -> Terminal.paragraph(out, "", sentence));
    out.println();
    caveats.forEach(caveat -> Terminal.paragraph(out, "", "Note: " + caveat + "\n"));
    out.println("Tables and report: " + folder.path().resolve("report.html"));
  }
}
