package org.redd.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.redd.fit.Fit;
import org.redd.fit.FitOptions;
import org.redd.fit.FitResult;
import org.redd.report.fit.FitAnswer;
import org.redd.report.fit.FitRecord;
import org.redd.report.fit.FitReport;
import org.redd.report.fit.FitTables;
import org.redd.report.output.ResultFolder;
import org.redd.text.BadInputException;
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
    FitRecord saved =
        file.toString().toLowerCase(Locale.ROOT).endsWith(".json") ? FitRecord.read(file) : null;
    if (saved != null && table.given()) {
      throw new BadInputException(
          file
              + " holds its table as it was read. Give --sheet, --decimal, --encoding and --missing with the table itself.");
    }
    Fit fit =
        new Fit(
            saved == null ? table.read(file) : saved.data(),
            arguments.over(saved == null ? FitOptions.DEFAULTS : saved.options()),
            seed != null
                ? TrialOptions.whole("--seed", seed, Long.MIN_VALUE, Long.MAX_VALUE)
                : saved == null ? 1 : saved.seed());
    int workers =
        threads == null
            ? Runtime.getRuntime().availableProcessors()
            : (int) TrialOptions.whole("--threads", threads, 1, 1024);
    try (ResultFolder folder = output.open("fit")) {
      FitResult result;
      try (Progress progress = new Progress(spec.commandLine().getErr(), "Fits", fit.size())) {
        result = fit.execute(workers, progress);
      }
      FitTables.fit(folder.file("fit.csv"), result);
      FitTables.posterior(folder.file("posterior.csv"), result);
      folder.write(ResultFolder.RUN_JSON, FitRecord.json(result));
      OutputOptions.finish(
          folder,
          FitReport.html(result),
          FitAnswer.forTerminal(result),
          List.of(),
          spec.commandLine().getOut());
    }
  }
}
