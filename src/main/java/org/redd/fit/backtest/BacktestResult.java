package org.redd.fit.backtest;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redd.fit.Fit;

/**
 * What {@code redd backtest} found.
 *
 * @param untested a sentence for each stock that has no forecast, with the cause
 */
public record BacktestResult(
    Fit fit, BacktestOptions options, List<StockBacktest> stocks, List<String> untested) {
  /** Those that forecast any stock, and last the naive forecast. */
  public List<String> models() {
    return Stream.concat(
            fit.options().withMembers().stream().map(Object::toString),
            Stream.of(StockBacktest.NAIVE))
        .filter(model -> stocks.stream().anyMatch(stock -> stock.forecasts().containsKey(model)))
        .toList();
  }

  /** The same for one of its stocks. */
  public BacktestResult of(StockBacktest stock) {
    return new BacktestResult(fit, options, List.of(stock), List.of());
  }

  public ForecastScore score(String model) {
    return ForecastScore.of(shared(model).toList());
  }

  /** The broods behind a model's score. Each may have been forecast from several origins. */
  public long broods(String model) {
    return stocks.stream()
        .mapToLong(stock -> stock.shared(model).stream().map(Forecast::year).distinct().count())
        .sum();
  }

  public NavigableMap<Integer, ForecastScore> scoresByYearsAhead(String model) {
    Map<Integer, ForecastScore> scores =
        shared(model)
            .collect(
                Collectors.groupingBy(
                    Forecast::yearsAhead,
                    Collectors.collectingAndThen(Collectors.toList(), ForecastScore::of)));
    return new TreeMap<>(scores);
  }

  /** Whether every model was scored on the same forecasts. */
  public boolean isComparable() {
    return models().stream().map(model -> score(model).forecasts()).distinct().count() == 1;
  }

  private Stream<Forecast> shared(String model) {
    return stocks.stream().flatMap(stock -> stock.shared(model).stream());
  }
}
