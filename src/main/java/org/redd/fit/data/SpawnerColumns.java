package org.redd.fit.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.redd.fit.data.Heading.Subject;
import org.redd.table.Names;
import org.redd.table.Table;

/**
 * The columns of a table of yearly spawners, whose stocks are not known beforehand.
 *
 * @param trend the counts that trends are read from, which may be the spawners
 * @param stock null if the table is of one stock
 */
public record SpawnerColumns(
    Heading year, Heading spawners, Heading trend, @Nullable String stock) {

  /** One year's counts in fish, or NaN. */
  public record YearCount(double spawners, double forTrend) {}

  /** A stock's years that have a count. */
  public record StockCounts(String name, NavigableMap<Integer, YearCount> byYear) {}

  /** Finds the columns that are not named, and asks where two could serve. */
  public static SpawnerColumns find(
      Table table,
      @Nullable String yearName,
      @Nullable String spawnersName,
      @Nullable String trendName,
      @Nullable String stockName) {
    Heading year = ObservedColumns.year(table, yearName, "--year");
    Heading trend = trendName == null ? null : named(table, trendName);
    String stock = stockName == null ? stock(table, year) : named(table, stockName).text();
    List<Heading> free =
        table.columns().stream()
            .filter(name -> !name.equals(stock))
            .map(Heading::of)
            .filter(name -> !name.equals(year) && !name.equals(trend))
            .toList();
    List<Heading> likely =
        spawnersName != null
            ? List.of(named(table, spawnersName))
            : ObservedColumns.likelyCounts(table, free, null);
    Heading spawners =
        ObservedColumns.only(table, likely, free, "spawners", "--spawners").within(table);
    return new SpawnerColumns(
        year, spawners, trend == null ? spawners : trend.within(table), stock);
  }

  /** Whether the heading leaves no doubt that it counts all spawners, of both sexes. */
  public boolean countsAllSpawners() {
    return ObservedColumns.isAllSpawners(spawners);
  }

  /** The stocks in the order of the table. With no column of stocks, the one has this name. */
  public List<StockCounts> read(Table table, String onlyStock) {
    if (stock == null) {
      return List.of(counts(onlyStock, table));
    }
    Table filled = BroodReader.withStocksFilledDown(table, stock);
    int column = filled.column(stock);
    Map<String, String> seen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<StockCounts> stocks = new ArrayList<>();
    for (Table.Row row : filled.rows()) {
      String name = row.text(column);
      if (name.isEmpty() && !row.isMissing(filled.column(spawners.text()))) {
        throw filled.error(row, column, "the stock is blank. Name it in every row.");
      }
      if (!name.isEmpty() && seen.putIfAbsent(Names.plain(name), name) == null) {
        stocks.add(counts(name, filled.where(stock, name)));
      }
    }
    return stocks;
  }

  private StockCounts counts(String name, Table rows) {
    NavigableMap<Integer, YearCount> byYear = new TreeMap<>();
    String mend = " For rows of different stocks, add --stock COL or --where COL=VALUE.";
    BroodReader.byYear(rows, year.text(), mend)
        .forEach(
            (when, row) -> {
              YearCount count = new YearCount(fish(rows, row, spawners), fish(rows, row, trend));
              if (!Double.isNaN(count.spawners()) || !Double.isNaN(count.forTrend())) {
                byYear.put(when, count);
              }
            });
    return new StockCounts(name, byYear);
  }

  private static double fish(Table table, Table.Row row, Heading column) {
    return FishCounts.of(table, row, table.column(column.text())) * column.fishPerUnit();
  }

  /** A river or a site names the stocks only where the years show that there are several. */
  private static @Nullable String stock(Table table, Heading year) {
    String stock = ColumnFinder.stockIn(table);
    if (stock != null && Heading.of(stock).is(Subject.STOCK_CODE)) {
      return namesFor(table, Heading.of(stock));
    }
    List<Heading> places = Heading.in(table, Subject.PLACE);
    return stock == null && year.repeatsIn(table) && places.size() == 1
        ? places.get(0).text()
        : stock;
  }

  /**
   * A column such as cu_name_pse if it tells the stocks apart as their codes do; else the codes.
   */
  private static String namesFor(Table table, Heading codes) {
    return table.columns().stream()
        .filter(name -> name.matches("(?i)(cu|stock|population).?name.*"))
        .filter(name -> Heading.of(name).cellsIn(table).size() == codes.cellsIn(table).size())
        .findFirst()
        .orElse(codes.text());
  }

  private static Heading named(Table table, String name) {
    return Heading.of(table.columns().get(table.column(name)));
  }
}
