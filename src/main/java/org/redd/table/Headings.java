package org.redd.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.redd.table.CellGrid.Line;
import org.redd.text.BadInputException;

/**
 * Lines the headings up with the data.
 *
 * @param skipped the columns at the left that are margin, or R's row numbers
 */
record Headings(int skipped, List<String> names) {
  /** Row names from here up may be years, and are kept. */
  private static final int LEAST_YEAR = 1000;

  /** Reads the header. Only text can be {@code ragged}: in a sheet, a cell cannot slip sideways. */
  static Headings of(String name, TableLayout layout, boolean ragged, List<String> notes) {
    Line header = layout.header();
    List<Line> data = layout.data();
    List<String> names = new ArrayList<>(Arrays.asList(header.cells));
    // R's write.table gives the row names no heading, not even a blank one.
    if (ragged
        && data.stream().allMatch(line -> line.width == header.width + 1)
        && data.stream().anyMatch(line -> line.cells.length > header.width)
        && isRowNumbers(data, 0)) {
      names.add(0, "");
    } else if (ragged) {
      refuseStraySeparators(name, header, data);
    }
    int widest = data.stream().mapToInt(line -> line.cells.length).max().orElse(0);
    while (names.size() < widest) {
      names.add("");
    }
    int skipped = 0;
    while (names.get(skipped).isEmpty() && isBlank(data, skipped)) {
      skipped++;
    }
    if (names.get(skipped).isEmpty() && isRowNumbers(data, skipped)) {
      notes.add("Passed over the first column, which numbers the rows.");
      skipped++;
    }
    for (int column = skipped; column < names.size(); column++) {
      String heading = names.get(column).replaceAll("\\s+", " ");
      names.set(column, heading.isEmpty() ? "column " + (column + 1) : heading);
    }
    return new Headings(skipped, List.copyOf(names.subList(skipped, names.size())));
  }

  /** An unquoted 1,234 pushes the cells after it along, perhaps into a column that was blank. */
  private static void refuseStraySeparators(String name, Line header, List<Line> data) {
    boolean even = data.stream().allMatch(line -> line.width == data.get(0).width);
    for (Line line : data) {
      if (line.cells.length > header.width
          || (line.width > header.width && !even && hasSplitNumber(line))) {
        throw new BadInputException(
            ("%s, row %s: it has %s cells and the header (row %s) has %s. Look for a stray"
                    + " separator, as in 1,234 without quotation marks, or a missing heading.")
                .formatted(name, line.number, line.width, header.number, header.width));
      }
    }
  }

  private static boolean hasSplitNumber(Line line) {
    for (int i = 1; i < line.cells.length; i++) {
      if (line.cells[i - 1].matches("-?\\d{1,3}") && line.cells[i].matches("\\d+(\\.\\d+)?")) {
        return true;
      }
    }
    return false;
  }

  private static boolean isBlank(List<Line> data, int column) {
    return data.stream().allMatch(line -> line.text(column).isEmpty());
  }

  private static boolean isRowNumbers(List<Line> data, int column) {
    return data.stream().allMatch(line -> line.text(column).matches("\\d{1,9}"))
        && data.stream().anyMatch(line -> Integer.parseInt(line.text(column)) < LEAST_YEAR)
        && data.stream().map(line -> line.text(column)).distinct().count() == data.size();
  }
}
