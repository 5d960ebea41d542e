package org.redd.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.fit.Fit;
import org.redd.fit.FitOptions;
import org.redd.fit.FitResult;
import org.redd.report.fit.FitAnswer;
import org.redd.report.fit.FitFiles;
import org.redd.report.fit.FitRecord;
import org.redd.report.fit.FitReport;
import org.redd.report.output.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "fit",
    description = "Fits stock-recruit curves to a table of spawners and recruits.")
final class FitCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      description =
          "A CSV, TSV or .xlsx table with a row for each brood, or the run.json of an earlier fit. Columns with usual names are found unasked.")
  private Path file;

  @Mixin private TableOptions table;

  @Mixin private FitArguments arguments;

  @Option(names = "--seed", paramLabel = "S", description = "Seeds the chains. Default: 1.")
  private @Nullable String seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Fits to make at once. Results do not depend on it.")
  private @Nullable String threads;

  @Mixin private OutputOptions output;

  @Override
  public void run() {
    FitRecord saved = FitRecord.open(file, table.format());
    FitOptions options = arguments.over(saved.options());
    long chainSeed =
        seed == null
            ? saved.seed()
            : TrialOptions.whole("--seed", seed, Long.MIN_VALUE, Long.MAX_VALUE);
    Fit fit = new Fit(saved.data(), options, chainSeed);
    int workers =
        threads == null
            ? Runtime.getRuntime().availableProcessors()
            : (int) TrialOptions.whole("--threads", threads, 1, 1024);
    try (ResultFolder folder = output.open("fit")) {
      FitResult result;
      try (Progress progress = new Progress(spec.commandLine().getErr(), "Fits", fit.size())) {
        result = fit.execute(workers, progress);
      }
      FitFiles.write(folder, result);
      OutputOptions.finish(
          folder,
          FitReport.html(result),
          FitAnswer.forTerminal(result),
          List.of(),
          spec.commandLine().getOut());
    }
  }
}
