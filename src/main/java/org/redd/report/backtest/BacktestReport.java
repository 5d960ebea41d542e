package org.redd.report.backtest;

import java.util.List;
import java.util.Map;
import org.redd.experiment.Version;
import org.redd.fit.backtest.BacktestResult;
import org.redd.fit.backtest.Forecast;
import org.redd.fit.backtest.ForecastScore;
import org.redd.fit.backtest.StockBacktest;
import org.redd.report.Page;

/** The report.html of {@code redd backtest}. */
final class BacktestReport {
  private BacktestReport() {}

  /** What {@code backtest.mustache} reads. */
  record View(
      String file,
      List<String> reading,
      List<String> untested,
      String lead,
      List<String> caveats,
      String version,
      String seed) {}

  /** What {@code backtest.js} reads. */
  record Data(String recruits, String leading, List<ModelScores> models, List<StockPanel> stocks) {}

  record ModelScores(String name, ForecastScore score, Map<Integer, ForecastScore> byYearsAhead) {}

  record StockPanel(String name, List<String> notes, List<ModelForecasts> models) {}

  record ModelForecasts(String name, ForecastScore score, List<Forecast> forecasts) {}

  static String html(BacktestResult result) {
    String file = result.fit().table().name().replaceFirst(".*[/\\\\]", "");
    View view =
        new View(
            file,
            BacktestAnswer.reading(result),
            result.untested(),
            BacktestAnswer.lead(result),
            BacktestAnswer.caveats(result),
            Version.NUMBER,
            Long.toString(result.fit().seed()));
    Data data =
        new Data(
            String.join(" + ", result.fit().options().columns().recruits()),
            BacktestAnswer.leading(result),
            result.models().stream()
                .map(m -> new ModelScores(m, result.score(m), result.scoresByYearsAhead(m)))
                .toList(),
            result.stocks().stream().map(BacktestReport::panel).toList());
    return new Page("backtest/backtest", "Backtest of " + file, view, data, List.of()).html();
  }

  private static StockPanel panel(StockBacktest stock) {
    return new StockPanel(
        stock.stock(),
        stock.notes(),
        stock.forecasts().entrySet().stream()
            .map(
                model ->
                    new ModelForecasts(
                        model.getKey(),
                        ForecastScore.of(stock.shared(model.getKey())),
                        model.getValue()))
            .toList());
  }
}
