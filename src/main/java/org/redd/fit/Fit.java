package org.redd.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.LongConsumer;
import org.redd.fit.data.BroodColumns;
import org.redd.fit.data.BroodReader;
import org.redd.fit.data.ColumnFinder;
import org.redd.fit.data.StockRecord;
import org.redd.fit.data.UnusedData;
import org.redd.random.Streams;
import org.redd.table.Table;
import org.redd.text.BadInputException;

/** Fits curves to the stocks of a table. Making one checks the input; nothing is sampled yet. */
public final class Fit {
  private final Table table;
  private final FitOptions options;
  private final long seed;
  private final int unselected;
  private final List<StockPlan> stocks = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> unfitted = new ArrayList<>();

  public Fit(Table table, FitOptions asked, long seed) {
    asked.check();
    this.table = table;
    this.seed = seed;
    BroodColumns columns = ColumnFinder.complete(asked.columns(), table);
    options = asked.with(columns);
    Table selected = BroodReader.select(table, columns, asked.where());
    unselected = table.rows().size() - selected.rows().size();
    for (StockRecord record : new BroodReader(selected, columns).stocks()) {
      StockPlan plan = StockPlan.of(record, options.fitted());
      if (plan.models().isEmpty()) {
        unfitted.add(record.broods().stock() + " is not fitted: " + plan.notes().get(0));
      } else {
        stocks.add(plan);
      }
    }
    notes.addAll(table.notes());
    notes.addAll(UnusedData.in(selected, columns, options.where(), options.msy()));
    if (stocks.isEmpty()) {
      throw new BadInputException(
          "%s: %s %s Add broods, or check the columns and --where."
              .formatted(table.name(), unfitted.get(0), columns.sentence()));
    }
  }

  /** The whole file, before --where. */
  public Table table() {
    return table;
  }

  /** With the columns that were found filled in. */
  public FitOptions options() {
    return options;
  }

  public long seed() {
    return seed;
  }

  /** How the file was read, and what was passed over. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** The number of fits to make: each stock's models. */
  public int size() {
    return stocks.stream().mapToInt(plan -> plan.models().size()).sum();
  }

  public FitResult execute(int threads, LongConsumer progress) {
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, size()));
    try {
      List<List<CompletableFuture<CurveFit>>> started =
          stocks.stream()
              .map(plan -> plan.models().stream().map(model -> start(model, plan, pool)).toList())
              .toList();
      List<StockFit> fitted = new ArrayList<>();
      for (int i = 0; i < stocks.size(); i++) {
        StockPlan plan = stocks.get(i);
        List<CurveFit> fits = started.get(i).stream().map(Fit::awaited).toList();
        fitted.add(new StockFit(plan.broods(), plan.common(), fits, plan.notes()));
        progress.accept(fits.size());
      }
      return new FitResult(
          table,
          options,
          seed,
          unselected,
          List.copyOf(notes),
          List.copyOf(fitted),
          List.copyOf(unfitted));
    } finally {
      pool.shutdownNow();
    }
  }

  /** A fit's draws depend neither on the file's name nor on what else is fitted beside it. */
  public long key(FitModel model, String stock) {
    String name = options.columns().stock() == null ? "" : stock;
    return Streams.trialKey(seed, Streams.purpose("fit/" + model + "/" + name));
  }

  /** As {@code join}, which would not let fitting be stopped by an interrupt. */
  public static <T> T awaited(CompletableFuture<T> fit) {
    try {
      return fit.get();
    } catch (ExecutionException e) {
      throw new CompletionException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CompletionException(e);
    }
  }

  private CompletableFuture<CurveFit> start(FitModel model, StockPlan plan, ExecutorService pool) {
    long key = key(model, plan.broods().stock());
    return CompletableFuture.supplyAsync(() -> CurveFit.of(model, plan, options, key), pool);
  }
}
