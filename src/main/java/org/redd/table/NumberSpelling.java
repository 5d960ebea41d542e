package org.redd.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redd.table.CellGrid.Line;
import org.redd.table.TableFormat.Decimal;
import org.redd.text.BadInputException;

/**
 * Rewrites 1,234.5 and 1.234,5 and 1 234,5 as 1234.5, so that a table, and the run.json that holds
 * it, has one spelling. A cell like 1,234 is read only when the file or the user shows what it is.
 */
final class NumberSpelling {
  private static final Pattern WITH_POINT = spelling("\\.", ",");
  private static final Pattern WITH_COMMA = spelling(",", "\\.");

  /** The cells of one column that need a decimal point, need a decimal comma, or suit either. */
  private record Evidence(int column, List<Line> point, List<Line> comma, List<Line> either) {}

  private final String name;
  private final List<Line> data;
  private final Headings headings;
  private final TableFormat format;
  private final char separator;

  NumberSpelling(
      String name, List<Line> data, Headings headings, TableFormat format, char separator) {
    this.name = name;
    this.data = data;
    this.headings = headings;
    this.format = format;
    this.separator = separator;
  }

  private static Pattern spelling(String decimal, String thousands) {
    String whole = "(\\d+|[1-9]\\d{0,2}([" + thousands + " '’])\\d{3}(\\3\\d{3})*)";
    return Pattern.compile(
        "[-+−]?(" + whole + "(" + decimal + "\\d*)?|" + decimal + "\\d+)([eE][-+]?\\d+)?");
  }

  void rewrite(List<String> notes) {
    List<Evidence> columns = new ArrayList<>();
    for (int i = 0; i < headings.names().size(); i++) {
      int column = headings.skipped() + i;
      if (needsReading(column)) {
        columns.add(evidence(column));
      }
    }
    boolean points = columns.stream().anyMatch(column -> !column.point.isEmpty());
    int commas = columns.stream().mapToInt(column -> column.comma.size()).sum();
    for (Evidence column : columns) {
      Decimal mark = mark(column, points, commas);
      String example = null;
      for (Line line : data) {
        String cell = line.text(column.column);
        if (isSpelt(line, column.column) && suits(cell, mark)) {
          line.cells[column.column] = plain(cell, mark);
          if (example == null
              && (cell.contains(",") || (mark == Decimal.COMMA && cell.contains(".")))) {
            example = cell + " as " + line.cells[column.column];
          }
        }
      }
      if (example != null) {
        notes.add("In \"%s\", read %s, and the rest alike.".formatted(heading(column), example));
      }
    }
  }

  /** Whether the column is mostly numbers, and some may not be plain. Most files stop here. */
  private boolean needsReading(int column) {
    boolean pointIsPlain = separator == ',' && format.decimal() != Decimal.COMMA;
    if (data.stream().noneMatch(line -> hasMarks(line.text(column), pointIsPlain))) {
      return false;
    }
    return 2 * data.stream().filter(line -> CellText.looksNumeric(line.text(column))).count()
        >= data.stream().filter(line -> !CellText.isMissing(line.text(column))).count();
  }

  private static boolean hasMarks(String cell, boolean pointIsPlain) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == ',' || c == ' ' || c == '\'' || c > '~' || (c == '.' && !pointIsPlain)) {
        return CellText.looksNumeric(cell);
      }
    }
    return cell.indexOf('.') != cell.lastIndexOf('.');
  }

  private Evidence evidence(int column) {
    Evidence found = new Evidence(column, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Line line : data) {
      String cell = line.text(column);
      if (isSpelt(line, column) && (cell.contains(".") || cell.contains(","))) {
        boolean point = suits(cell, Decimal.POINT);
        boolean comma = suits(cell, Decimal.COMMA);
        if (point || comma) {
          (point && comma ? found.either : point ? found.point : found.comma).add(line);
        }
      }
    }
    return found;
  }

  private Decimal mark(Evidence column, boolean pointsInFile, int commasInFile) {
    if (!column.point.isEmpty() && !column.comma.isEmpty()) {
      throw refusal(
          column,
          column.comma.get(0),
          "has a decimal comma, and row %s has a decimal point. Write the column one way."
              .formatted(column.point.get(0).number));
    }
    Decimal shown =
        !column.comma.isEmpty() ? Decimal.COMMA : !column.point.isEmpty() ? Decimal.POINT : null;
    List<Line> showing = shown == Decimal.COMMA ? column.comma : column.point;
    Decimal stated = format.decimal();
    if (stated != null) {
      if (shown != null && shown != stated && !column.either.isEmpty()) {
        throw refusal(column, showing.get(0), "lacks the decimal mark you gave. Correct one.");
      }
      // With a point stated, 12,34 stays as it is, to be refused if it is used.
      return stated == Decimal.COMMA && shown == Decimal.POINT ? shown : stated;
    }
    // One odd cell may be a slip: 12,34 for 12,340.
    boolean lone =
        showing.size() == 1
            && (column.either.size() > 1 || (separator == ',' && shown == Decimal.COMMA));
    if (shown != null && !lone) {
      return shown;
    }
    if (column.either.isEmpty()) {
      return shown == Decimal.COMMA && commasInFile > 1 ? shown : Decimal.POINT;
    }
    Decimal usual = usual(column, pointsInFile, commasInFile > 0);
    if (usual != null && (shown == null || shown == usual)) {
      return usual;
    }
    Line line = column.either.get(0);
    String cell = line.text(column.column);
    throw refusal(
        column,
        line,
        "could be %s or %s. For the first, add %s; for the second, make that \"comma\"."
            .formatted(
                plain(cell, Decimal.POINT),
                plain(cell, Decimal.COMMA),
                format.setting("decimal", "point")));
  }

  /** What the separator and the other columns make of a column of cells like 1,234. */
  private @Nullable Decimal usual(Evidence column, boolean points, boolean commas) {
    boolean dotted = column.either.get(0).text(column.column).contains(".");
    if (commas) {
      return dotted && !points && separator != ',' ? Decimal.COMMA : null;
    }
    boolean english = separator == ',' || separator == ' ';
    return english || (points && (!dotted || separator != ';')) ? Decimal.POINT : null;
  }

  private static boolean isSpelt(Line line, int column) {
    return !line.isStoredNumber(column) && CellText.looksNumeric(line.text(column));
  }

  private static boolean suits(String cell, Decimal mark) {
    return (mark == Decimal.POINT ? WITH_POINT : WITH_COMMA).matcher(cell).matches();
  }

  private static String plain(String cell, Decimal mark) {
    return cell.replaceAll(mark == Decimal.POINT ? "[, '’]" : "[. '’]", "")
        .replace(',', '.')
        .replace('−', '-');
  }

  private String heading(Evidence column) {
    return headings.names().get(column.column - headings.skipped());
  }

  private BadInputException refusal(Evidence column, Line line, String problem) {
    return new BadInputException(
        "%s, row %s, column \"%s\": \"%s\" %s"
            .formatted(name, line.number, heading(column), line.text(column.column), problem));
  }
}
