package org.redd.cli;

import java.nio.file.Path;
import org.redd.fit.Fit;
import org.redd.fit.FitOptions;
import org.redd.report.fit.FitJob;
import org.redd.report.fit.FitRecord;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = "Fits stock-recruit curves to a table of spawners and recruits.")
final class FitCommand extends JobCommand {

  @Parameters(
      paramLabel = "FILE",
      description =
          "A CSV, TSV or .xlsx table with a row for each brood, or the run.json of an earlier fit. Columns with usual names are found unasked.")
  private Path file;

  @Mixin private TableOptions table;

  @Mixin private FitArguments arguments;
  @Mixin private ChainOptions chains;
  @Mixin private OutputOptions output;

  @Override
  JobOutcome job(Progress progress) {
    FitRecord saved = FitRecord.open(file, table.format());
    FitOptions options = arguments.over(saved.options());
    Fit fit = new Fit(saved.data(), options, chains.seed(saved.seed()));
    return FitJob.run(fit, chains.threads(), output.request(), progress);
  }
}
