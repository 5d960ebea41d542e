package org.redd.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.redd.fit.Fit;
import org.redd.fit.backtest.BacktestOptions;
import org.redd.fit.backtest.Origins;
import org.redd.report.backtest.BacktestJob;
import org.redd.report.backtest.BacktestRecord;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.Progress;
import org.redd.text.WholeNumbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "backtest",
    description = "Tests how well fits to earlier broods would have forecast later ones.")
final class BacktestCommand extends JobCommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A table as for `redd fit`, or the run.json of a fit or a backtest.")
  private Path file;

  @Option(
      names = "--origins",
      paramLabel = "FROM:TO:STEP",
      description =
          "The last brood year of each fit. Default: every second year, from the first with enough broods.")
  private @Nullable String origins;

  @Option(
      names = "--horizon",
      paramLabel = "N",
      description = "Brood years to forecast after each origin. Default: 10.")
  private @Nullable String horizon;

  @Option(
      names = "--fewest-broods",
      paramLabel = "N",
      description = "Passes over an origin with fewer broods to fit. Default: 20.")
  private @Nullable String fewestBroods;

  @Mixin private TableOptions table;
  @Mixin private FitArguments arguments;
  @Mixin private ChainOptions chains;
  @Mixin private OutputOptions output;

  @Override
  JobOutcome job(Progress progress) {
    BacktestRecord saved = BacktestRecord.open(file, table.format());
    BacktestOptions base = saved.backtest();
    BacktestOptions options =
        new BacktestOptions(
            origins == null ? base.origins() : Origins.parse(origins),
            horizon == null ? base.horizon() : WholeNumbers.count("--horizon", horizon),
            fewestBroods == null
                ? base.fewestBroods()
                : WholeNumbers.count("--fewest-broods", fewestBroods));
    Fit fit = new Fit(saved.data(), arguments.over(saved.options()), chains.seed(saved.seed()));
    return BacktestJob.run(fit, options, chains.threads(), output.request(), progress);
  }
}
