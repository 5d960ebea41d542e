package org.redd.table;

import static org.redd.text.Numbers.readable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.text.BadInputException;
import org.redd.text.Numbers;

/** The rows of a file that hold anything, gathered cell by cell within the limits on size. */
final class CellGrid {
  static final int MOST_ROWS = 250_000;
  static final int MOST_COLUMNS = 1000;
  static final int MOST_CELLS = 2_500_000;

  /** As in Excel. */
  static final int LONGEST_CELL = 32_767;

  /** One row as it was saved. */
  static final class Line {
    /** The row's number in a spreadsheet. */
    final int number;

    /** Up to the last that is filled. */
    String[] cells;

    /** The count of cells, with the blank ones at the end. */
    final int width;

    private @Nullable BitSet stored;

    private Line(int number, String[] cells, int width, @Nullable BitSet stored) {
      this.number = number;
      this.cells = cells;
      this.width = width;
      this.stored = stored;
    }

    String text(int column) {
      return column < cells.length ? cells[column] : "";
    }

    /** Whether a workbook holds the cell as a number, so that its spelling is not in doubt. */
    boolean isStoredNumber(int column) {
      return stored != null && stored.get(column);
    }

    long filled() {
      return Arrays.stream(cells).filter(cell -> !cell.isEmpty()).count();
    }

    long numbers() {
      return Arrays.stream(cells).filter(CellText::looksNumeric).count();
    }

    /** Whether a cell was meant to hold a value and does not, so that the row is no remark. */
    boolean hasFailedCell() {
      return filled() > 1 && Arrays.stream(cells).anyMatch(CellText::hasFailed);
    }

    int firstFilled() {
      int column = 0;
      while (cells[column].isEmpty()) {
        column++;
      }
      return column;
    }
  }

  private final String name;
  private final List<Line> lines = new ArrayList<>();
  private final String[] row = new String[MOST_COLUMNS];

  /** Cells repeat, and sharing them keeps a large table in a small heap. */
  private final String[] recent = new String[4096];

  private @Nullable BitSet stored;
  private int width;
  private int filledWidth;
  private int cells;
  private int mergedCells;

  CellGrid(String name) {
    this.name = name;
  }

  List<Line> lines() {
    return lines;
  }

  TableLayout layout(List<String> notes) {
    return TableLayout.of(name, lines, notes);
  }

  /** A sheet leaves its blank cells out. */
  void moveTo(int column) {
    width = column;
  }

  /** Gives a finished row's cell a merged cell's value, unless it has one of its own. */
  void fill(Line line, int column, String text, boolean storedNumber) {
    require(++mergedCells <= MOST_CELLS, MOST_CELLS, "cells");
    if (line.text(column).isEmpty()) {
      set(line, column, text);
      if (storedNumber) {
        line.stored = line.stored == null ? new BitSet() : line.stored;
        line.stored.set(column);
      }
    }
  }

  void set(Line line, int column, String text) {
    int length = line.cells.length;
    if (column >= length) {
      cells += column + 1 - length;
      require(cells <= MOST_CELLS, MOST_CELLS, "cells");
      line.cells = Arrays.copyOf(line.cells, column + 1);
      Arrays.fill(line.cells, length, column, "");
    }
    line.cells[column] = text;
  }

  void expectRows(long rows) {
    require(rows <= MOST_ROWS, MOST_ROWS, "rows");
  }

  void addText(int line, String text) {
    if (text.length() > LONGEST_CELL) {
      throw new BadInputException(
          "%s, row %s: a cell is longer than %s characters. Look for a quotation mark that is not closed."
              .formatted(name, line, readable(LONGEST_CELL)));
    }
    String cell = CellText.tidy(text);
    if (!cell.isEmpty()) {
      require(width < MOST_COLUMNS, MOST_COLUMNS, "columns");
      int slot = cell.hashCode() & (recent.length - 1);
      if (!cell.equals(recent[slot])) {
        recent[slot] = cell;
      }
      Arrays.fill(row, Math.min(filledWidth, width), width, "");
      row[width] = recent[slot];
      filledWidth = Math.max(filledWidth, width + 1);
    }
    width++;
  }

  void addNumber(int line, double value) {
    if (stored == null) {
      stored = new BitSet();
    }
    stored.set(width);
    // Excel keeps 15 digits; the rest are the noise of binary fractions.
    addText(line, Numbers.plain(value, 15));
  }

  void endRow(int line) {
    if (filledWidth > 0) {
      cells += filledWidth;
      require(cells <= MOST_CELLS, MOST_CELLS, "cells");
      require(lines.size() < MOST_ROWS, MOST_ROWS, "rows");
      lines.add(new Line(line, Arrays.copyOf(row, filledWidth), width, stored));
    }
    stored = null;
    width = 0;
    filledWidth = 0;
  }

  private void require(boolean within, int limit, String what) {
    if (!within) {
      throw new BadInputException(
          "%s has more than %s %s, the most Redd reads. Keep only the part that is needed."
              .formatted(name, readable(limit), what));
    }
  }
}
