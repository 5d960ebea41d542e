package org.redd.table;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.redd.table.CellGrid.Line;

/** Puts NA in the cells that hold one of the user's own codes for a missing value. */
final class MissingCodes {
  private static final Pattern USUAL_CODE = Pattern.compile("-99+(\\.0+)?");

  private final List<Line> data;
  private final Headings headings;
  private final TableFormat format;

  /** For each code, the columns in which it was found. */
  private final Map<String, Set<String>> found = new LinkedHashMap<>();

  MissingCodes(List<Line> data, Headings headings, TableFormat format) {
    this.data = data;
    this.headings = headings;
    this.format = format;
  }

  /** A code matches as text, or as a number: -99 is also -99.0. */
  void replace() {
    for (String code : format.missing()) {
      Set<String> columns = found.computeIfAbsent(code, unseen -> new LinkedHashSet<>());
      double number = CellText.plainNumber(code);
      for (Line line : data) {
        for (int column = headings.skipped(); column < line.cells.length; column++) {
          String cell = line.cells[column];
          if (!cell.isEmpty() && (Names.same(cell, code) || asNumber(cell) == number)) {
            line.cells[column] = "NA";
            columns.add(headings.names().get(column - headings.skipped()));
          }
        }
      }
    }
  }

  /** Not 99.000, whose point may yet turn out to separate thousands. */
  private static double asNumber(String cell) {
    return cell.matches("[^-].*\\.\\d{3}") ? Double.NaN : CellText.plainNumber(cell);
  }

  /** Says where each code was found, and names a likely one that was not given. */
  void note(List<String> notes) {
    found.forEach(
        (code, columns) ->
            notes.add(
                columns.isEmpty()
                    ? "No cell holds the missing-value code %s.".formatted(code)
                    : "Read %s as missing in \"%s\"."
                        .formatted(code, String.join("\", \"", columns))));
    for (Line line : data) {
      for (String cell : line.cells) {
        if (cell.startsWith("-99") && USUAL_CODE.matcher(cell).matches()) {
          notes.add(
              "Row %s holds %s, which was read as a number. %s"
                  .formatted(line.number, cell, format.missingAdvice(cell)));
          return;
        }
      }
    }
  }
}
