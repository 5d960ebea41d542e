package org.redd.scaffold;

import java.util.List;
import java.util.function.Function;
import org.redd.fit.Fit;
import org.redd.fit.FitModel;
import org.redd.fit.FitOptions;
import org.redd.fit.backtest.Backtest;
import org.redd.fit.backtest.BacktestOptions;
import org.redd.fit.backtest.BacktestResult;
import org.redd.report.backtest.BacktestAnswer;
import org.redd.report.fit.FitRecord;

/** How well a fit's model would have forecast its own stock, for a scenario's caveats. */
public final class BacktestCaveat {
  private BacktestCaveat() {}

  static String of(SavedFit saved, String stock) {
    FitRecord record = saved.fit();
    return of(
        new Fit(record.data(), record.options(), record.seed()),
        saved.model(),
        stock,
        backtest -> backtest.execute(Runtime.getRuntime().availableProcessors(), done -> {}));
  }

  /** As {@code redd backtest} on the fit's run.json, with short chains so that it takes seconds. */
  public static String of(
      Fit fit, String modelName, String stock, Function<Backtest, BacktestResult> execute) {
    FitOptions options = fit.options().withShortestChains();
    List<FitModel> model =
        options.withMembers().stream().filter(one -> one.toString().equals(modelName)).toList();
    if (model.isEmpty()) {
      return "The fit's run.json does not list %s, so it has no backtest.".formatted(modelName);
    }
    Backtest backtest =
        new Backtest(
            new Fit(fit.table(), options, fit.seed()),
            BacktestOptions.DEFAULTS,
            stock::equalsIgnoreCase,
            model);
    return backtest.size() == 0
        ? backtest.untested().get(0) + " How far this forecast can be trusted is unknown."
        : BacktestAnswer.asCaveat(execute.apply(backtest));
  }
}
