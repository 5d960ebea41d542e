package org.redd.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.PublishedPapers;
import org.redd.experiment.Reproduction;
import org.redd.report.ReproductionReport;
import org.redd.report.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "reproduce",
    description = "Reruns the papers' published figures, and says which of them Redd agrees with.")
final class ReproduceCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PAPER",
      arity = "0..*",
      description =
          "One paper, by scenario, author or both: sakinaw, godbout or sakinaw-godbout. Default: all.")
  private @Nullable List<String> paper;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "Trials for every simulation. Default: each case's own.")
  private @Nullable String trials;

  @Option(names = "--seed", paramLabel = "S", description = "A whole number. Default: 1.")
  private String seed = "1";

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: every core. Results do not depend on it.")
  private String threads = String.valueOf(Runtime.getRuntime().availableProcessors());

  @Mixin private OutputOptions output;

  @Override
  public void run() {
    Reproduction asked =
        new Reproduction(
            paper == null ? PublishedPapers.all() : PublishedPapers.named(String.join(" ", paper)),
            TrialOptions.whole("--seed", seed, Long.MIN_VALUE, Long.MAX_VALUE),
            trials == null ? null : (int) TrialOptions.whole("--trials", trials, 1, 1_000_000_000),
            (int) TrialOptions.whole("--threads", threads, 1, 1024));
    PrintWriter err = spec.commandLine().getErr();
    try (ResultFolder folder = output.open("reproduce")) {
      ReproductionReport report;
      try (Progress progress = new Progress(err, "Cases", asked.cases())) {
        report = new ReproductionReport(asked, asked.execute(progress));
      }
      report.csv(folder.file("reproduce.csv"));
      folder.write("validation.md", report.markdown());
      OutputOptions.finish(
          folder,
          report.html(),
          Stream.concat(report.answer().stream(), report.byPaper().stream()).toList(),
          List.of(),
          spec.commandLine().getOut());
    }
  }
}
