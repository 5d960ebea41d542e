package org.redd.table;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** A user's table: named columns of text, with the line each row came from. */
public final class Table {
  private final String name;
  private final List<String> columns;
  private final List<Row> rows;
  private final List<String> notes;

  /** By column, then by cell. A posterior is filtered for every stock and parameter. */
  private final Map<Integer, Map<String, Table>> parts = new ConcurrentHashMap<>();

  public Table(String name, List<String> columns, List<Row> rows) {
    this(name, columns, rows, List.of());
  }

  @JsonCreator
  public Table(
      @JsonProperty("name") String name,
      @JsonProperty("columns") List<String> columns,
      @JsonProperty("rows") List<Row> rows,
      @JsonProperty("notes") List<String> notes) {
    this.name = name;
    this.columns = List.copyOf(columns);
    this.rows = List.copyOf(rows);
    this.notes = List.copyOf(notes);
  }

  /** The file, for messages. */
  @JsonProperty
  public String name() {
    return name;
  }

  @JsonProperty
  public List<String> columns() {
    return columns;
  }

  @JsonProperty
  public List<Row> rows() {
    return rows;
  }

  /** Sentences on how the file was read: the sheet, the rows passed over, the decimal mark. */
  @JsonProperty
  public List<String> notes() {
    return notes;
  }

  /** The same columns with other rows. */
  public Table with(List<Row> others) {
    return new Table(name, columns, others, notes);
  }

  /** One row. A row shorter than the header has blanks for the rest. */
  public record Row(int line, List<String> cells) {
    public String text(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** Whether the cell is blank, or marked as missing with NA, a dash or the like. */
    public boolean isMissing(int column) {
      return Cells.isMissing(text(column));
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
    if (Cells.isMissing(text)) {
      return OptionalDouble.empty();
    }
    double value = Cells.plainNumber(text);
    if (!Double.isFinite(value)) {
      throw error(
          row,
          column,
          "\"%s\" is not a number. Write it like 1234.5, or leave the cell blank."
              .formatted(Cells.excerpt(text)));
    }
    return OptionalDouble.of(value);
  }

  /** The rows by year, refusing a year that is missing, broken or repeated. */
  public NavigableMap<Integer, Row> byYear(int column) {
    NavigableMap<Integer, Row> byYear = new TreeMap<>();
    for (Row row : rows) {
      double year = number(row, column).orElse(Double.NaN);
      if (year != Math.rint(year) || year < 0 || year > 9999) {
        throw error(
            row,
            column,
            "\"%s\" is not a year. Write it like 2005.".formatted(Cells.excerpt(row.text(column))));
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
    Table kept = parts.computeIfAbsent(column, this::split).get(value);
    if (kept == null) {
      List<String> values = rows.stream().map(row -> row.text(column)).distinct().toList();
      throw new BadInputException(
          "%s has no row with \"%s\" in column \"%s\". %s"
              .formatted(name, value, columnName, Spelling.hint(value, values)));
    }
    return kept;
  }

  private Map<String, Table> split(int column) {
    Map<String, List<Row>> groups = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    rows.forEach(
        row -> groups.computeIfAbsent(row.text(column), cell -> new ArrayList<>()).add(row));
    Map<String, Table> tables = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    groups.forEach((cell, group) -> tables.put(cell, with(group)));
    return tables;
  }

  @Override
  public boolean equals(Object other) {
    return this == other
        || (other instanceof Table table
            && name.equals(table.name)
            && columns.equals(table.columns)
            && rows.equals(table.rows));
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }

  /** A refusal that names the file, the row and the column. */
  public BadInputException error(Row row, int column, String problem) {
    return new BadInputException(
        "%s, row %s, column \"%s\": %s".formatted(name, row.line(), columns.get(column), problem));
  }
}
