package org.redd.report.backtest;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.redd.fit.backtest.BacktestResult;
import org.redd.fit.backtest.Forecast;
import org.redd.fit.backtest.ForecastScore;
import org.redd.fit.backtest.StockBacktest;
import org.redd.report.output.ResultFolder;
import org.redd.table.CsvWriter;

/** backtest.csv and scores.csv. */
final class BacktestTables {
  private static final int DIGITS = 6;

  private BacktestTables() {}

  static void write(ResultFolder folder, BacktestResult result) {
    forecasts(folder.file("backtest.csv"), result);
    List<String> header =
        List.of("stock", "model", "horizon", "forecasts", "coverage", "below", "above", "crps");
    try (CsvWriter csv = new CsvWriter(folder.file("scores.csv"), header)) {
      if (result.stocks().size() > 1) {
        scores(csv, "", result);
      }
      result.stocks().forEach(stock -> scores(csv, stock.stock(), result.of(stock)));
    }
  }

  private static void forecasts(Path file, BacktestResult result) {
    List<String> header =
        List.of("stock", "model", "origin", "year", "observed", "p05", "p50", "p95");
    try (CsvWriter csv = new CsvWriter(file, header)) {
      for (StockBacktest stock : result.stocks()) {
        stock.forecasts().keySet().stream()
            .filter(model -> !model.equals(StockBacktest.NAIVE))
            .forEach(model -> forecasts(csv, stock, model));
      }
    }
  }

  private static void forecasts(CsvWriter csv, StockBacktest stock, String model) {
    for (Forecast one : stock.forecasts().getOrDefault(model, List.of())) {
      csv.text(stock.stock()).text(model).whole(one.origin()).whole(one.year());
      csv.number(one.observed(), 2 * DIGITS);
      DoubleStream.of(one.p05(), one.p50(), one.p95()).forEach(p -> csv.number(p, DIGITS));
      csv.endRow();
    }
  }

  private static void scores(CsvWriter csv, String stock, BacktestResult result) {
    for (String model : result.models()) {
      score(csv.text(stock).text(model).text(""), result.score(model));
      result
          .scoresByYearsAhead(model)
          .forEach((ahead, score) -> score(csv.text(stock).text(model).whole(ahead), score));
    }
  }

  private static void score(CsvWriter csv, ForecastScore score) {
    csv.whole(score.forecasts());
    DoubleStream.of(score.held(), score.below(), score.above(), score.crps())
        .forEach(value -> csv.number(value, DIGITS));
    csv.endRow();
  }
}
