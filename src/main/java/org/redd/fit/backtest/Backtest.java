package org.redd.fit.backtest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.redd.fit.Fit;
import org.redd.fit.FitModel;
import org.redd.fit.data.BroodColumns;
import org.redd.fit.data.BroodReader;
import org.redd.fit.data.Broods;
import org.redd.fit.data.StockRecord;
import org.redd.table.Table;

/**
 * Repeats a fit on the broods up to each origin, and forecasts the recruits of later broods from
 * their real spawners. Making one checks the input; nothing is sampled yet.
 */
public final class Backtest {
  private final Fit fit;
  private final BacktestOptions options;
  private final List<BacktestPlan> plans = new ArrayList<>();
  private final List<String> untested = new ArrayList<>();

  /** Of all the fit's stocks and models. */
  public Backtest(Fit fit, BacktestOptions options) {
    this(fit, options, stock -> true, fit.options().asked());
  }

  public Backtest(
      Fit fit, BacktestOptions options, Predicate<String> stocks, List<FitModel> models) {
    options.check();
    this.fit = fit;
    this.options = options;
    BroodColumns columns = fit.options().columns();
    Table rows = BroodReader.select(fit.table(), columns, fit.options().where());
    BroodReader reader = new BroodReader(rows, columns);
    for (StockRecord record : reader.stocks()) {
      Broods all = record.broods();
      if (stocks.test(all.stock())) {
        BacktestPlan plan =
            new BacktestPlan(all, origin -> reader.upTo(all.stock(), origin), models, options);
        if (plan.byModel().isEmpty()) {
          untested.add(all.stock() + " has no backtest: " + plan.notes().get(0));
        } else {
          plans.add(plan);
        }
      }
    }
  }

  /** The number of fits to make; 0 if no stock can be tested. */
  public int size() {
    return plans.stream().flatMap(p -> p.byModel().values().stream()).mapToInt(List::size).sum();
  }

  /** A sentence for each stock that cannot be tested, with the cause. */
  public List<String> untested() {
    return List.copyOf(untested);
  }

  public BacktestResult execute(int threads, LongConsumer progress) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<CompletableFuture<StockBacktest>> started =
          plans.stream().map(plan -> start(plan, pool, progress)).toList();
      return new BacktestResult(
          fit, options, started.stream().map(Fit::awaited).toList(), untested());
    } finally {
      pool.shutdownNow();
    }
  }

  private CompletableFuture<StockBacktest> start(
      BacktestPlan plan, ExecutorService pool, LongConsumer progress) {
    Map<String, List<CompletableFuture<List<Forecast>>>> started = new LinkedHashMap<>();
    plan.byModel()
        .forEach(
            (model, origins) ->
                started.put(
                    model.toString(),
                    origins.stream()
                        .map(
                            at ->
                                CompletableFuture.supplyAsync(() -> at.forecasts(fit, model), pool))
                        .map(made -> made.whenComplete((forecasts, failure) -> progress.accept(1)))
                        .toList()));
    return CompletableFuture.allOf(
            started.values().stream().flatMap(List::stream).toArray(CompletableFuture<?>[]::new))
        .thenApply(done -> gather(plan, started));
  }

  private static StockBacktest gather(
      BacktestPlan plan, Map<String, List<CompletableFuture<List<Forecast>>>> finished) {
    Map<String, List<Forecast>> forecasts = new LinkedHashMap<>();
    finished.forEach(
        (model, fits) ->
            forecasts.put(model, fits.stream().flatMap(one -> one.join().stream()).toList()));
    forecasts.put(
        StockBacktest.NAIVE,
        plan.origins().stream().flatMap(at -> at.naiveForecasts().stream()).toList());
    return new StockBacktest(plan.stock(), forecasts, plan.notes());
  }
}
