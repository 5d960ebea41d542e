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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redd.text.BadInputException;
import org.redd.text.Spelling;

/** A user's table: named columns of text, with the line each row came from. */
public final class Table {
  private static final int LONGEST_CODE = 20;

  private final String name;
  private final List<String> columns;
  private final List<Row> rows;
  private final List<String> notes;

  /** Words the advice in a refusal. */
  private final TableFormat format;

  /** By column, then by cell. A posterior is filtered for every stock and parameter. */
  private final Map<Integer, Map<String, Table>> parts = new ConcurrentHashMap<>();

  private final Map<DailyColumn.Choice, DailyColumn> daily = new ConcurrentHashMap<>();

  public Table(String name, List<String> columns, List<Row> rows) {
    this(name, columns, rows, List.of());
  }

  @JsonCreator
  public Table(
      @JsonProperty("name") String name,
      @JsonProperty("columns") List<String> columns,
      @JsonProperty("rows") List<Row> rows,
      @JsonProperty("notes") List<String> notes) {
    this(name, columns, rows, notes, TableFormat.UNSTATED);
  }

  Table(String name, List<String> columns, List<Row> rows, List<String> notes, TableFormat format) {
    this.format = format;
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

  /** The words for a sex or a unit that only a title, a row of units or a footnote has. */
  public List<String> wordsPassedOver() {
    return notes.stream()
        .filter(note -> note.startsWith(TableLayout.LOST_WORD))
        .map(note -> note.split("\"", 3)[1])
        .toList();
  }

  /** The same columns with other rows. */
  public Table with(List<Row> others) {
    return new Table(name, columns, others, notes, format);
  }

  /** The same table under another name. */
  public Table named(String other) {
    return new Table(other, columns, rows, notes, format);
  }

  /** One row. A row shorter than the header has blanks for the rest. */
  public record Row(int line, List<String> cells) {
    public String text(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** Whether the cell is blank, or marked as missing with NA, a dash or the like. */
    public boolean isMissing(int column) {
      return CellText.isMissing(text(column));
    }
  }

  /** The index of a column, in any letter case. */
  public int column(String wanted) {
    int[] exact = columns(wanted::equalsIgnoreCase);
    int[] found = exact.length > 0 ? exact : columns(heading -> Names.same(heading, wanted));
    if (found.length == 0) {
      throw new BadInputException(
          "%s has no column \"%s\". %s".formatted(name, wanted, hint(wanted, columns)));
    }
    if (found.length > 1) {
      throw new BadInputException(
          "%s has %s columns named \"%s\". Rename all but one."
              .formatted(name, found.length, wanted));
    }
    return found[0];
  }

  private int[] columns(Predicate<String> wanted) {
    return IntStream.range(0, columns.size()).filter(i -> wanted.test(columns.get(i))).toArray();
  }

  /** A name may be there, but garbled. */
  private String hint(String wanted, List<String> names) {
    return Stream.concat(
            Stream.of(Spelling.hint(wanted, names)),
            notes.stream().filter(note -> note.startsWith(Encodings.GUESSED)))
        .collect(Collectors.joining(" "));
  }

  /** The number in a cell, or nothing when the cell is blank or marked as missing. */
  public OptionalDouble number(Row row, int column) {
    String text = row.text(column);
    if (CellText.isMissing(text)) {
      return OptionalDouble.empty();
    }
    double value = CellText.plainNumber(text);
    if (!Double.isFinite(value)) {
      throw error(
          row, column, "\"%s\" is not a number. %s".formatted(Spelling.excerpt(text), mend(text)));
    }
    return OptionalDouble.of(value);
  }

  private String mend(String cell) {
    if (cell.startsWith(CellText.UNCALCULATED)) {
      return "Open the workbook in a spreadsheet, recalculate it and save it.";
    }
    if (cell.startsWith(MergedCells.NUMBER)) {
      return "Unmerge it, and give each column its own number.";
    }
    boolean code =
        cell.length() <= LONGEST_CODE && !CellText.hasFailed(cell) && !cell.matches(".*\\d.*");
    return "Write it like 1234.5, or leave the cell blank."
        + (code ? " " + format.missingAdvice(cell) : "");
  }

  /** The rows by year, refusing a year that is missing, broken or repeated. */
  public NavigableMap<Integer, Row> byYear(int column) {
    NavigableMap<Integer, Row> byYear = new TreeMap<>();
    for (Row row : rows) {
      int year = year(row, column);
      Row earlier = byYear.put(year, row);
      if (earlier != null) {
        throw error(
            row,
            column,
            "%s is also in row %s. Keep one row for each year.".formatted(year, earlier.line()));
      }
    }
    return byYear;
  }

  int year(Row row, int column) {
    double year = number(row, column).orElse(Double.NaN);
    if (year != Math.rint(year) || year < 0 || year > 9999) {
      throw error(
          row,
          column,
          "\"%s\" is not a year. Write it like 2005."
              .formatted(Spelling.excerpt(row.text(column))));
    }
    return (int) year;
  }

  /** A column day by day. It is read once, however many cells of a sweep ask for it. */
  public DailyColumn byDay(DailyColumn.Choice choice) {
    return daily.computeIfAbsent(choice, unread -> new DailyColumn(this, choice));
  }

  /** The rows whose cell in a column is the given name, by {@link Names#same}. */
  public Table where(String columnName, String value) {
    int column = column(columnName);
    Table kept = parts.computeIfAbsent(column, this::split).get(Names.plain(value));
    if (kept == null) {
      List<String> values = rows.stream().map(row -> row.text(column)).distinct().toList();
      throw new BadInputException(
          "%s has no row with \"%s\" in column \"%s\". %s"
              .formatted(name, value, columnName, hint(value, values)));
    }
    return kept;
  }

  private Map<String, Table> split(int column) {
    Map<String, List<Row>> groups = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Row row : rows) {
      String cell = row.text(column);
      if (cell.startsWith(CellText.UNCALCULATED) || cell.startsWith(CellText.UNREADABLE)) {
        throw error(
            row,
            column,
            "rows cannot be chosen by %s. Open the workbook in a spreadsheet, recalculate it and save it."
                .formatted(cell));
      }
      groups.computeIfAbsent(Names.plain(cell), key -> new ArrayList<>()).add(row);
    }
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

  /** A refusal that names the file, the row and the column. A negative number may be a code. */
  public BadInputException error(Row row, int column, String problem) {
    String cell = row.text(column);
    String advice = CellText.plainNumber(cell) <= -1 ? " " + format.missingAdvice(cell) : "";
    return new BadInputException(
        "%s, row %s, column \"%s\": %s%s"
            .formatted(name, row.line(), columns.get(column), problem, advice));
  }
}
