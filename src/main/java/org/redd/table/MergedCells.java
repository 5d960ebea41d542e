package org.redd.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redd.table.CellGrid.Line;

/** A sheet saves a merged cell's value at its top left only. This gives it to the other cells. */
final class MergedCells {
  /** What stands for a number in the further columns that it is merged over. */
  static final String NUMBER = "the number merged over ";

  private static final int MOST_HEADING_ROWS = 3;

  private record Block(CellAddress first, CellAddress last) {
    @Override
    public String toString() {
      return first + ":" + last;
    }
  }

  private final CellGrid grid;
  private final List<Block> ranges = new ArrayList<>();
  private final NavigableMap<Integer, Line> rows = new TreeMap<>();

  MergedCells(CellGrid grid) {
    this.grid = grid;
  }

  /** Takes a range such as A2:A11. */
  void add(String range) {
    String[] corners = range.split(":", 2);
    if (corners.length == 2) {
      CellAddress first = CellAddress.of(corners[0]);
      CellAddress last = CellAddress.of(corners[1]);
      if (first.row() <= last.row()) {
        ranges.add(new Block(first, last));
      }
    }
  }

  /** Titles and footnotes are left alone: spread out, they would pass for headings or data. */
  void spread(List<String> notes) {
    if (ranges.isEmpty()) {
      return;
    }
    grid.lines().forEach(line -> rows.put(line.number, line));
    ranges.removeIf(range -> value(range).isEmpty());
    ranges.forEach(this::spreadDown);
    joinHeadings(notes);
    TableLayout layout = grid.layout(new ArrayList<>());
    NavigableMap<Integer, Line> data = new TreeMap<>();
    layout.data().forEach(line -> data.put(line.number, line));
    // A column with nothing of its own only makes its neighbour wider.
    BitSet used = filled(layout.data());
    used.or(filled(List.of(layout.header())));
    List<Block> inData = new ArrayList<>();
    for (Block range : ranges) {
      if (range.first.row() == layout.header().number) {
        nameColumns(range, layout.header(), used, notes);
      } else if (!within(range, data).isEmpty()) {
        // One count under two ages is not a count of each.
        String value = value(range);
        String text = CellText.looksNumeric(value) ? NUMBER + range : value;
        spreadAcross(range, within(range, data), used, text);
        inData.add(range);
      }
    }
    if (!inData.isEmpty()) {
      notes.add(
          "Read the merged cell %s%s in every row that it covers."
              .formatted(
                  inData.get(0),
                  inData.size() > 1 ? ", and " + (inData.size() - 1) + " more alike," : ""));
    }
  }

  private void spreadDown(Block range) {
    int column = range.first.column();
    Collection<Line> lines = within(range, rows);
    Line top = lines.iterator().next();
    for (Line line : lines) {
      grid.fill(line, column, top.text(column), top.isStoredNumber(column));
    }
  }

  private void spreadAcross(Block range, Collection<Line> lines, BitSet columns, String text) {
    for (Line line : lines) {
      further(range, columns).forEach(column -> grid.fill(line, column, text, false));
    }
  }

  /** The first column keeps the heading; the others get it too, with their letters. */
  private void nameColumns(Block range, Line header, BitSet columns, List<String> notes) {
    for (int column : further(range, columns).toArray()) {
      String heading = "%s (column %s)".formatted(value(range), CellAddress.letters(column));
      if (header.text(column).isEmpty()) {
        grid.set(header, column, heading);
        notes.add("A merged heading also covers the column read as \"%s\".".formatted(heading));
      }
    }
  }

  /** Where a heading is merged down over two rows, "Recruits" above "Age 4" is one heading. */
  private void joinHeadings(List<String> notes) {
    int header = grid.layout(new ArrayList<>()).header().number;
    List<Line> block =
        ranges.stream()
            .filter(range -> range.first.row() <= header && header <= range.last.row())
            .filter(range -> range.last.row() - range.first.row() < MOST_HEADING_ROWS)
            .map(range -> List.copyOf(within(range, rows)))
            .reduce(List.of(), (one, other) -> other.size() > one.size() ? other : one);
    if (block.size() < 2) {
      return;
    }
    BitSet columns = filled(block);
    for (Block range : ranges) {
      List<Line> covered = within(range, rows).stream().filter(block::contains).toList();
      spreadAcross(range, covered, columns, value(range));
    }
    Line last = block.get(block.size() - 1);
    for (int column : columns.stream().toArray()) {
      Stream<String> parts =
          block.stream().map(line -> line.text(column)).filter(text -> !text.isEmpty());
      grid.set(last, column, parts.distinct().collect(Collectors.joining(" ")));
    }
    grid.lines().removeAll(block.subList(0, block.size() - 1));
    notes.add("Joined rows %s to %s as the headings.".formatted(block.get(0).number, last.number));
  }

  /** Those of some columns that a block covers, after its first. */
  private static IntStream further(Block range, BitSet columns) {
    int first = range.first.column() + 1;
    return columns.get(first, Math.max(first, range.last.column() + 1)).stream()
        .map(i -> first + i);
  }

  private String value(Block range) {
    Line line = rows.get(range.first.row());
    return line == null ? "" : line.text(range.first.column());
  }

  private static Collection<Line> within(Block range, NavigableMap<Integer, Line> lines) {
    return lines.subMap(range.first.row(), true, range.last.row(), true).values();
  }

  private static BitSet filled(List<Line> lines) {
    BitSet columns = new BitSet();
    for (Line line : lines) {
      for (int column = 0; column < line.cells.length; column++) {
        if (!line.cells[column].isEmpty()) {
          columns.set(column);
        }
      }
    }
    return columns;
  }
}
