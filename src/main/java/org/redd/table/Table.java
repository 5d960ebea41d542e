package org.redd.table;

import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A user's table: named columns of text, with the line each row came from.
 *
 * @param name the file, for messages
 */
public record Table(String name, List<String> columns, List<Row> rows) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "-", "–", "—");

  /** One row. A row shorter than the header has blanks for the rest. */
  public record Row(int line, List<String> cells) {
    public String text(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  /** The index of a column, in any letter case. */
  public int column(String wanted) {
    int[] found =
        IntStream.range(0, columns.size())
            .filter(i -> columns.get(i).equalsIgnoreCase(wanted))
            .toArray();
    if (found.length == 0) {
      throw new BadInputException(
          "%s has no column \"%s\". %s".formatted(name, wanted, Spelling.hint(wanted, columns)));
    }
    if (found.length > 1) {
      throw new BadInputException(
          "%s has %s columns named \"%s\". Rename all but one."
              .formatted(name, found.length, wanted));
    }
    return found[0];
  }

  /** The number in a cell, or nothing when the cell is blank or marked as missing. */
  public OptionalDouble number(Row row, int column) {
    String text = row.text(column);
    if (MISSING.contains(text.toLowerCase(Locale.ROOT))) {
      return OptionalDouble.empty();
    }
    if (!NUMBER.matcher(text).matches() || Double.isInfinite(Double.parseDouble(text))) {
      throw error(
          row,
          column,
          "\"%s\" is not a number. Write it like 1234.5, or leave the cell blank.".formatted(text));
    }
    return OptionalDouble.of(Double.parseDouble(text));
  }

  /** The rows by year, refusing a year that is missing, broken or repeated. */
  public NavigableMap<Integer, Row> byYear(int column) {
    NavigableMap<Integer, Row> byYear = new TreeMap<>();
    for (Row row : rows) {
      double year = number(row, column).orElse(Double.NaN);
      if (year != Math.rint(year) || year < 0 || year > 9999) {
        throw error(
            row, column, "\"%s\" is not a year. Write it like 2005.".formatted(row.text(column)));
      }
      Row earlier = byYear.put((int) year, row);
      if (earlier != null) {
        throw error(
            row,
            column,
            "%s is also in row %s. Keep one row for each year."
                .formatted((int) year, earlier.line()));
      }
    }
    return byYear;
  }

  /** The rows whose cell in a column is the given text, in any letter case. */
  public Table where(String columnName, String value) {
    int column = column(columnName);
    List<Row> kept = rows.stream().filter(row -> row.text(column).equalsIgnoreCase(value)).toList();
    if (kept.isEmpty()) {
      List<String> values = rows.stream().map(row -> row.text(column)).distinct().toList();
      throw new BadInputException(
          "%s has no row with \"%s\" in column \"%s\". %s"
              .formatted(name, value, columnName, Spelling.hint(value, values)));
    }
    return new Table(name, columns, kept);
  }

  /** A refusal that names the file, the row and the column. */
  public BadInputException error(Row row, int column, String problem) {
    return new BadInputException(
        "%s, row %s, column \"%s\": %s".formatted(name, row.line(), columns.get(column), problem));
  }
}
