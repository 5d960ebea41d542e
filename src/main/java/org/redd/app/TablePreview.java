package org.redd.app;

import static java.util.Comparator.comparingInt;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.fit.Fit;
import org.redd.fit.data.BroodColumns;
import org.redd.fit.data.BroodReader;
import org.redd.fit.data.Broods;
import org.redd.fit.data.ColumnFinder;
import org.redd.fit.data.Heading;
import org.redd.fit.data.StockRecord;
import org.redd.report.fit.FitRecord;
import org.redd.table.Table;
import org.redd.table.TableReader;
import org.redd.table.TextFiles;
import org.redd.text.BadInputException;

/**
 * A brood table as Redd reads it, as far as its first question.
 *
 * @param found the columns that were named, and those whose headings leave no doubt
 * @param stock what would be fitted; null while there is a question
 */
record TablePreview(
    List<String> sheets,
    List<Column> columns,
    int rows,
    BroodColumns found,
    @Nullable FormAdvice question,
    List<FormAdvice> notes,
    @Nullable Stock stock) {

  private static final int ROWS_SHOWN = 4;
  private static final int MOST_VALUES = 1000;

  /**
   * @param cells those of the first rows that are kept
   * @param values each that it holds, for choosing rows
   */
  record Column(String heading, boolean females, List<String> cells, List<String> values) {}

  /** The counts are NaN, and there is a reason, if it is left out. */
  record Brood(int year, double spawners, double recruits, String leftOut) {}

  record Stock(
      String name, boolean females, Map<Integer, Double> recruitsByAge, List<Brood> broods) {}

  static TablePreview of(TableChoices choices) {
    List<String> sheets = List.of();
    List<Column> columns = List.of();
    List<String> notes = List.of();
    Stock stock = null;
    int rows = 0;
    BroodColumns found = choices.columns();
    FormAdvice question = null;
    try {
      sheets = TableReader.sheets(choices.file(), TextFiles.bytes(Path.of(choices.file())));
      FitRecord opened = choices.open();
      Table table = opened.data();
      rows = table.rows().size();
      notes = table.notes();
      columns = columns(table, table);
      found = ColumnFinder.withoutAsking(choices.columns(), table);
      Table kept = BroodReader.select(table, found, choices.conditions());
      rows = kept.rows().size();
      columns = columns(table, kept);
      requireOneStock(table, found, choices);
      Fit fit = choices.fit(opened);
      StockRecord read = record(fit);
      notes = Stream.concat(fit.notes().stream(), read.broods().doubtAboutLast().stream()).toList();
      boolean females = read.spawnersHeading().sex() == Heading.Sexes.FEMALES;
      stock =
          new Stock(
              read.broods().stock(),
              females,
              read.recruitsByAge().tailMap(2),
              broods(read.broods()));
    } catch (BadInputException e) {
      question = Failure.of(e).advice();
    }
    return new TablePreview(
        sheets, columns, rows, found, question, notes.stream().map(FormAdvice::of).toList(), stock);
  }

  /** The one stock of a fit. */
  static StockRecord record(Fit fit) {
    BroodColumns columns = fit.options().columns();
    Table rows = BroodReader.select(fit.table(), columns, fit.options().where());
    return new BroodReader(rows, columns).stocks().get(0);
  }

  /** A scenario is of one stock. Choosing it must not hide rows that name none. */
  private static void requireOneStock(Table table, BroodColumns found, TableChoices choices) {
    String stock = found.stock();
    if (stock == null) {
      return;
    }
    int column = table.column(stock);
    List<String> others = new ArrayList<>();
    choices.where().stream()
        .filter(condition -> !condition.column().equals(stock))
        .forEach(condition -> others.add(condition.toString()));
    Table rows = BroodReader.select(table, found, others);
    for (Table.Row row : rows.rows()) {
      if (row.text(column).isEmpty()) {
        throw table.error(row, column, "the stock is blank. Name it in every row.");
      }
    }
    int stocks = values(rows, column).size();
    if (stocks > 1 && others.size() == choices.where().size()) {
      throw new BadInputException(
          "The table holds %s stocks. Choose one, under the heading \"%s\"."
              .formatted(stocks, stock));
    }
  }

  private static List<Column> columns(Table table, Table kept) {
    return IntStream.range(0, table.columns().size())
        .mapToObj(at -> column(table, kept, at))
        .toList();
  }

  private static Column column(Table table, Table kept, int at) {
    String heading = table.columns().get(at);
    return new Column(
        heading,
        Heading.of(heading).sex() == Heading.Sexes.FEMALES,
        kept.rows().stream().limit(ROWS_SHOWN).map(row -> row.text(at)).toList(),
        values(table, at).stream().limit(MOST_VALUES).toList());
  }

  private static Collection<String> values(Table table, int column) {
    Collection<String> values = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    table.rows().forEach(row -> values.add(row.text(column)));
    return values;
  }

  private static List<Brood> broods(Broods read) {
    return Stream.concat(
            read.used().stream()
                .map(one -> new Brood(one.year(), one.spawners(), one.recruits(), "")),
            read.leftOut().stream()
                .map(one -> new Brood(one.year(), Double.NaN, Double.NaN, one.reason())))
        .sorted(comparingInt(Brood::year))
        .toList();
  }
}
