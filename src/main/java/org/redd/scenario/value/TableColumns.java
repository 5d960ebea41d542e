package org.redd.scenario.value;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.redd.table.Names;
import org.redd.table.Table;

/** Reads a rate's values out of its table, checking each against the range of its key. */
public final class TableColumns {
  private TableColumns() {}

  /** The column as a schedule. A year with a blank cell is left out. */
  public static Map<YearSpan, Rate> byYear(Rate.Column rate) {
    Table table = rows(rate);
    int column = table.column(rate.column());
    Map<YearSpan, Rate> schedule = new LinkedHashMap<>();
    table
        .byYear(table.column(rate.yearColumn()))
        .forEach(
            (year, row) -> {
              double value = value(rate, table, row, column);
              if (!Double.isNaN(value)) {
                schedule.put(new YearSpan(year, year), new Rate.Constant(rate.place(), value));
              }
            });
    return schedule;
  }

  /** Every row's value. NaN marks a blank that the rate's "otherwise" will fill. */
  public static double[] all(Rate.Column rate) {
    Table table = rows(rate);
    int column = table.column(rate.column());
    if (table.rows().isEmpty()) {
      throw rate.place().error(table.name() + " has no rows to draw from. Add some.");
    }
    double[] values = new double[table.rows().size()];
    for (int i = 0; i < values.length; i++) {
      Table.Row row = table.rows().get(i);
      values[i] = value(rate, table, row, column);
      if (Double.isNaN(values[i]) && rate.otherwise() == null) {
        throw table.error(
            row,
            column,
            "the cell is blank. Fill it, or give " + rate.place().path() + " an \"otherwise\".");
      }
    }
    if (rate.topShare() == 1) {
      return values;
    }
    // Blanks count as the lowest values.
    return DoubleStream.of(values)
        .boxed()
        .sorted(
            Comparator.comparingDouble(value -> value.isNaN() ? Double.POSITIVE_INFINITY : -value))
        .limit(Math.max(1, Math.round(values.length * rate.topShare())))
        .mapToDouble(value -> value)
        .toArray();
  }

  /** Names the set of rows that a rate draws from. */
  public static String rowsName(Rate.Column rate) {
    // Two spellings of a name select the same rows, and so must share a draw.
    Map<String, String> where = new TreeMap<>();
    rate.where().forEach((column, value) -> where.put(spelling(column), spelling(value)));
    return "rows " + rate.table().name() + where;
  }

  private static String spelling(String name) {
    return Names.plain(name).toLowerCase(Locale.ROOT);
  }

  private static Table rows(Rate.Column rate) {
    return rows(rate.table(), rate.where());
  }

  static Table rows(Table whole, Map<String, String> where) {
    Table table = whole;
    for (Map.Entry<String, String> filter : where.entrySet()) {
      table = table.where(filter.getKey(), filter.getValue());
    }
    return table;
  }

  private static double value(Rate.Column rate, Table table, Table.Row row, int column) {
    OptionalDouble cell = table.number(row, column);
    if (cell.isEmpty()) {
      return Double.NaN;
    }
    double value = cell.getAsDouble() * rate.times();
    Optional<String> problem = rate.range().problem(value);
    if (problem.isPresent()) {
      throw table.error(row, column, "for " + rate.place().path() + ", " + problem.get());
    }
    return value;
  }
}
