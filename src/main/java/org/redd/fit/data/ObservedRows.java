package org.redd.fit.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redd.fit.data.Heading.Subject;
import org.redd.scenario.Observations.Counts;
import org.redd.table.Names;
import org.redd.table.Table;
import org.redd.text.BadInputException;

/**
 * Finds each stock's rows in a table of counts.
 *
 * @param filtered in words, the filter that the table has been through; empty if none
 */
record ObservedRows(Table table, ObservedColumns columns, String filtered) {
  static String describe(String column, String value) {
    return "%s is \"%s\"".formatted(column, value);
  }

  List<Counts> of(Collection<String> stocks, @Nullable String stockColumn) {
    List<Integer> naming =
        (stockColumn != null
                ? IntStream.of(table.column(stockColumn))
                : otherColumns().filter(this::mayNameStocks))
            .filter(column -> stocks.stream().anyMatch(s -> !names(column, s, stocks).isEmpty()))
            .boxed()
            .toList();
    if (naming.size() > 1) {
      throw new BadInputException(
          "%s: which column names the stocks? Add --observed-stock COL, with one of: %s."
              .formatted(
                  table.name(),
                  String.join(", ", naming.stream().map(table.columns()::get).toList())));
    }
    if (naming.isEmpty()) {
      return unnamed(stocks, stockColumn != null);
    }
    int column = naming.get(0);
    Table filled = BroodReader.withStocksFilledDown(table, table.columns().get(column));
    for (Table.Row row : filled.rows()) {
      if (row.text(column).isEmpty() && !row.isMissing(table.column(columns.count().text()))) {
        throw table.error(row, column, "the stock is blank. Name it in every row.");
      }
    }
    List<Counts> found = new ObservedRows(filled, columns, filtered).named(stocks, column);
    int taken = found.stream().mapToInt(rows -> rows.byYear().size() + rows.blanks()).sum();
    if (stockColumn == null
        && !saysStocks(column)
        && !columns.year().repeatsIn(table)
        && taken < table.rows().size()) {
      throw new BadInputException(
          "%s: \"%s\" names the stock in only some rows. To take only those, add --observed-stock \"%2$s\". If it holds remarks, head it \"comment\"."
              .formatted(table.name(), table.columns().get(column)));
    }
    return found;
  }

  /** A remark may mention a stock without saying whose count it is. */
  private boolean mayNameStocks(int column) {
    return !Heading.of(table.columns().get(column)).is(Subject.REMARK)
        && (saysStocks(column)
            || columns.year().repeatsIn(table)
            || table.rows().stream().noneMatch(row -> row.text(column).isEmpty()));
  }

  private boolean saysStocks(int column) {
    return Heading.of(table.columns().get(column))
        .is(Subject.STOCK, Subject.STOCK_CODE, Subject.PLACE);
  }

  private List<Counts> named(Collection<String> stocks, int column) {
    String heading = table.columns().get(column);
    List<Counts> found = new ArrayList<>();
    for (String stock : stocks) {
      List<String> names = names(column, stock, stocks);
      if (names.size() > 1) {
        throw new BadInputException(
            "%s: %s could be any of %s. Choose one with --observed-where %s=NAME."
                .formatted(table.name(), stock, String.join(", ", names), heading));
      }
      for (String name : names) {
        String rows = (filtered.isEmpty() ? "" : filtered + " and ") + describe(heading, name);
        found.add(
            counts(
                stock,
                filtered.contains(describe(heading, name)) ? filtered : rows,
                table.where(heading, name)));
      }
    }
    return found;
  }

  /**
   * A file that names only other stocks is never taken for this one, unless the user chose rows.
   */
  private List<Counts> unnamed(Collection<String> stocks, boolean columnGiven) {
    boolean namesOthers = columnGiven || otherColumns().anyMatch(this::saysStocks);
    if (stocks.size() > 1 || (namesOthers && filtered.isEmpty())) {
      throw new BadInputException(
          "%s has no row that names %s. %s"
              .formatted(
                  table.name(),
                  String.join(" or ", stocks),
                  stocks.size() > 1
                      ? "Add a column of stock names, spelt as the scenario spells them."
                      : "Choose its rows with --observed-where COL=VALUE."));
    }
    return List.of(counts(stocks.iterator().next(), filtered, table));
  }

  private Counts counts(String stock, String description, Table rows) {
    SortedMap<Integer, Double> byYear = new TreeMap<>();
    int countColumn = table.column(columns.count().text());
    rows.byYear(table.column(columns.year().text()))
        .forEach(
            (year, row) -> {
              OptionalDouble count = rows.number(row, countColumn);
              if (count.orElse(0) < 0) {
                throw rows.error(
                    row, countColumn, "a count cannot be negative. Write NA for a missing one.");
              }
              count.ifPresent(fish -> byYear.put(year, fish * columns.count().fishPerUnit()));
            });
    return new Counts(stock, description, byYear, rows.rows().size() - byYear.size());
  }

  /**
   * The stock's name as the column has it, or failing that, the names that hold it as whole words,
   * as Cultus-Late holds Cultus. A name that holds a longer stock's name belongs to that stock.
   */
  private List<String> names(int column, String stock, Collection<String> stocks) {
    String wanted = words(stock);
    List<String> longer =
        stocks.stream()
            .map(ObservedRows::words)
            .filter(other -> other.contains(wanted) && !other.equals(wanted))
            .toList();
    List<String> holding =
        table.rows().stream()
            .map(row -> row.text(column))
            .distinct()
            .filter(name -> words(name).contains(wanted))
            .filter(name -> longer.stream().noneMatch(words(name)::contains))
            .toList();
    List<String> same = holding.stream().filter(name -> words(name).equals(wanted)).toList();
    return same.isEmpty() ? holding : same;
  }

  private IntStream otherColumns() {
    List<String> taken = List.of(columns.year().text(), columns.count().text());
    return IntStream.range(0, table.columns().size())
        .filter(column -> !taken.contains(table.columns().get(column)));
  }

  private static String words(String text) {
    return (" " + Names.plain(text).toLowerCase(Locale.ROOT) + " ")
        .replaceAll("[^\\p{L}\\p{N}]+", " ");
  }
}
