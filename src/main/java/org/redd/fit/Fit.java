package org.redd.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.LongConsumer;
import org.redd.random.Streams;
import org.redd.table.BadInputException;
import org.redd.table.Table;

/** Fits curves to the stocks of a table. Making one checks the input; nothing is sampled yet. */
public final class Fit {
  private final Table table;
  private final FitOptions options;
  private final long seed;
  private final int unselected;
  private final List<Broods> stocks = new ArrayList<>();
  private final List<String> unfitted = new ArrayList<>();

  public Fit(Table table, FitOptions asked, long seed) {
    asked.check();
    this.table = table;
    this.seed = seed;
    Columns columns = asked.columns().foundIn(table);
    options =
        new FitOptions(
            asked.models(),
            columns,
            asked.where(),
            asked.priors(),
            asked.chains(),
            asked.iterations(),
            asked.msy());
    Table selected = BroodReader.select(table, asked.where());
    unselected = table.rows().size() - selected.rows().size();
    for (Broods broods : new BroodReader(selected, columns).stocks()) {
      asked.models().stream()
          .sorted(Comparator.comparingInt(curve -> -curve.parameters().size()))
          .flatMap(curve -> broods.shortfall(curve).stream())
          .findFirst()
          .ifPresentOrElse(
              why -> unfitted.add(broods.stock() + " is not fitted: " + why),
              () -> stocks.add(broods));
    }
    if (stocks.isEmpty()) {
      throw new BadInputException(
          "%s: %s %s Add broods, or check the columns and --where."
              .formatted(table.name(), unfitted.get(0), columns.sentence()));
    }
  }

  /** The number of fits to make: stocks times curves. */
  public int size() {
    return stocks.size() * options.models().size();
  }

  public FitResult execute(int threads, LongConsumer progress) {
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, size()));
    try {
      List<List<CompletableFuture<CurveFit>>> started =
          stocks.stream()
              .map(
                  broods ->
                      options.models().stream().map(curve -> start(curve, broods, pool)).toList())
              .toList();
      List<StockFit> fitted = new ArrayList<>();
      for (int i = 0; i < stocks.size(); i++) {
        fitted.add(
            new StockFit(
                stocks.get(i), started.get(i).stream().map(CompletableFuture::join).toList()));
        progress.accept(options.models().size());
      }
      return new FitResult(
          table, options, seed, unselected, List.copyOf(fitted), List.copyOf(unfitted));
    } finally {
      pool.shutdownNow();
    }
  }

  /** A fit's draws depend neither on the file's name nor on what else is fitted beside it. */
  private CompletableFuture<CurveFit> start(Curve curve, Broods broods, ExecutorService pool) {
    String stock = options.columns().stock() == null ? "" : broods.stock();
    long key = Streams.trialKey(seed, Streams.purpose("fit/" + curve + "/" + stock));
    return CompletableFuture.supplyAsync(() -> CurveFit.of(curve, broods, options, key), pool);
  }
}
