package org.redd.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.reproduce.PaperValidation;
import org.redd.experiment.reproduce.PublishedPaper;
import org.redd.experiment.reproduce.PublishedPapers;
import org.redd.report.output.ResultFolder;
import org.redd.report.reproduce.SavedValidation;
import org.redd.report.reproduce.ValidationReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = ReproduceCommand.NAME,
    description = "Reruns the papers' published figures, and says which of them Redd agrees with.")
public final class ReproduceCommand implements Runnable {
  static final String NAME = SavedValidation.COMMAND;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PAPER",
      arity = "0..*",
      description =
          "One paper, by scenario, author or both: sakinaw, godbout or sakinaw-godbout. Or the run.json of an earlier reproduction. Default: all.")
  private @Nullable List<String> paper;

  @Option(
      names = "--trials",
      paramLabel = "N",
      description = "Trials for every simulation. Default: each case's own.")
  private @Nullable String trials;

  @Option(names = "--seed", paramLabel = "S", description = "A whole number. Default: 1.")
  private @Nullable String seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: every core. Results do not depend on it.")
  private String threads = String.valueOf(Runtime.getRuntime().availableProcessors());

  @Mixin private OutputOptions output;

  @Override
  public void run() {
    int workers = (int) TrialOptions.whole("--threads", threads, 1, 1024);
    PaperValidation base =
        saved()
            .map(file -> file.read(workers))
            .orElseGet(() -> new PaperValidation(papers(), 1, null, workers));
    PaperValidation asked =
        new PaperValidation(
            base.papers(),
            seed == null ? base.seed() : seed("--seed", seed),
            trials == null ? base.trials() : trials("--trials", trials),
            workers);
    PrintWriter err = spec.commandLine().getErr();
    try (ResultFolder folder = output.open(NAME)) {
      ValidationReport report;
      try (Progress progress = new Progress(err, "Cases", asked.cases())) {
        report = new ValidationReport(asked, asked.execute(progress));
      }
      report.csv(folder.file("reproduce.csv"));
      folder.write("validation.md", report.markdown());
      folder.write(ResultFolder.RUN_JSON, SavedValidation.text(asked));
      OutputOptions.finish(
          folder,
          report.html(),
          Stream.concat(report.answer().stream(), report.byPaper().stream()).toList(),
          List.of(),
          spec.commandLine().getOut());
    }
  }

  public static long seed(String origin, String text) {
    return TrialOptions.whole(origin, text, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  public static Integer trials(String origin, String text) {
    return (int) TrialOptions.whole(origin, text, 1, 1_000_000_000);
  }

  private List<PublishedPaper> papers() {
    return paper == null ? PublishedPapers.all() : PublishedPapers.named(String.join(" ", paper));
  }

  /** A bare word typed after `reproduce` is a paper, even if a folder has that name. */
  private Optional<SavedValidation> saved() {
    if (paper == null || paper.size() != 1) {
      return Optional.empty();
    }
    boolean handedOver =
        !spec.root().commandLine().getParseResult().originalArgs().get(0).equals(NAME);
    return handedOver || paper.get(0).matches(".*[./\\\\].*")
        ? SavedValidation.at(paper.get(0))
        : Optional.empty();
  }
}
