package org.redd.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.reproduce.PaperValidation;
import org.redd.experiment.reproduce.PublishedPaper;
import org.redd.experiment.reproduce.PublishedPapers;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.Progress;
import org.redd.report.reproduce.ReproduceJob;
import org.redd.report.reproduce.SavedValidation;
import org.redd.text.WholeNumbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "reproduce",
    description = "Reruns the papers' published figures, and says which of them Redd agrees with.")
final class ReproduceCommand extends JobCommand {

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
  private @Nullable String threads;

  @Mixin private OutputOptions output;

  @Override
  JobOutcome job(Progress progress) {
    int workers = TrialOptions.threads(threads);
    PaperValidation base =
        saved()
            .map(file -> file.read(workers))
            .orElseGet(() -> new PaperValidation(papers(), 1, null, workers));
    PaperValidation asked =
        new PaperValidation(
            base.papers(),
            seed == null ? base.seed() : WholeNumbers.seed("--seed", seed),
            trials == null
                ? base.trials()
                : Integer.valueOf(WholeNumbers.count("--trials", trials)),
            workers);
    return ReproduceJob.run(asked, output.request(), progress);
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
        !spec.root().commandLine().getParseResult().originalArgs().get(0).equals(spec.name());
    return handedOver || paper.get(0).matches(".*[./\\\\].*")
        ? SavedValidation.at(paper.get(0))
        : Optional.empty();
  }
}
