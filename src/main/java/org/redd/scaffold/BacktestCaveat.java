package org.redd.scaffold;

import java.util.List;
import org.redd.fit.Fit;
import org.redd.fit.FitModel;
import org.redd.fit.FitOptions;
import org.redd.fit.backtest.Backtest;
import org.redd.fit.backtest.BacktestOptions;
import org.redd.report.backtest.BacktestAnswer;
import org.redd.report.fit.FitRecord;

/** How well a saved fit's model would have forecast its own stock, for a scenario's caveats. */
final class BacktestCaveat {
  private BacktestCaveat() {}

  /** As {@code redd backtest} on the fit's run.json, with short chains so that it takes seconds. */
  static String of(SavedFit saved, String stock) {
    FitRecord record = saved.fit();
    FitOptions options = record.options().withShortestChains();
    List<FitModel> model =
        options.withMembers().stream().filter(one -> one.toString().equals(saved.model())).toList();
    if (model.isEmpty()) {
      return "The fit's run.json does not list %s, so it has no backtest.".formatted(saved.model());
    }
    Backtest backtest =
        new Backtest(
            new Fit(record.data(), options, record.seed()),
            BacktestOptions.DEFAULTS,
            stock::equalsIgnoreCase,
            model);
    return backtest.size() == 0
        ? backtest.untested().get(0) + " How far this forecast can be trusted is unknown."
        : BacktestAnswer.asCaveat(
            backtest.execute(Runtime.getRuntime().availableProcessors(), done -> {}));
  }
}
