package org.redd.report.backtest;

import java.util.List;
import org.redd.fit.Fit;
import org.redd.fit.backtest.Backtest;
import org.redd.fit.backtest.BacktestOptions;
import org.redd.fit.backtest.BacktestResult;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.OutputRequest;
import org.redd.report.output.Progress;
import org.redd.report.output.ResultFolder;
import org.redd.report.output.ResultKind;
import org.redd.text.BadInputException;

/** Makes the rolling forecasts, and writes their tables and report. */
public final class BacktestJob {
  private BacktestJob() {}

  public static JobOutcome run(
      Fit fit, BacktestOptions options, int threads, OutputRequest output, Progress progress) {
    Backtest backtest = new Backtest(fit, options);
    if (backtest.size() == 0) {
      throw new BadInputException(
          "%s: %s Change --fewest-broods, --origins, --horizon or --model, or add broods."
              .formatted(fit.table().name(), backtest.untested().get(0)));
    }
    try (ResultFolder folder =
        output.sparingOtherKinds().open(ResultKind.BACKTEST, "backtest", List.of(), progress)) {
      BacktestResult result =
          progress.of("Fits", backtest.size(), done -> backtest.execute(threads, done));
      BacktestTables.write(folder, result);
      return JobOutcome.publish(
          folder,
          BacktestRecord.json(result),
          BacktestReport.html(result),
          BacktestAnswer.forTerminal(result),
          BacktestAnswer.caveats(result));
    }
  }
}
