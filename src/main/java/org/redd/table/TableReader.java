package org.redd.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.redd.text.BadInputException;

/** Reads a table as people save it: delimited text or a workbook, known by content, not by name. */
public final class TableReader {
  private static final String ZIP = "504b0304";
  private static final String OLD_OFFICE = "d0cf11e0";

  private TableReader() {}

  public static Table read(Path file) {
    return read(file, TableFormat.UNSTATED);
  }

  public static Table read(Path file, TableFormat format) {
    return read(file.toString(), TextFiles.bytes(file), format);
  }

  /** Reads a file's bytes. {@code name} stands for the file in messages. */
  public static Table read(String name, byte[] bytes) {
    return read(name, bytes, TableFormat.UNSTATED);
  }

  /** As {@link #read(String, byte[])}, with what the user has said about the file. */
  public static Table read(String name, byte[] bytes, TableFormat format) {
    String signature = signature(bytes);
    if (signature.equals(OLD_OFFICE)) {
      throw new BadInputException(
          name + " is an old .xls workbook, or has a password. Save it as plain .xlsx or as CSV.");
    }
    List<String> notes = new ArrayList<>();
    boolean workbook = signature.equals(ZIP);
    if (!workbook && format.sheet() != null) {
      throw new BadInputException(name + " is text and has no sheets. Do not name one.");
    }
    // A sheet's text cells say as little about their decimal mark as a tab-separated file's.
    DelimitedText cells =
        workbook
            ? new DelimitedText(Workbook.read(name, bytes, format, notes), '\t')
            : DelimitedText.split(name, Encodings.decode(name, bytes, format, notes));
    TableLayout layout = cells.grid().layout(notes);
    if (format.inScenario()) {
      // A scenario takes no meaning from a heading either.
      notes.removeIf(note -> note.startsWith(TableLayout.LOST_WORD));
    }
    Headings headings = Headings.of(name, layout, !workbook, notes);
    MissingCodes codes = new MissingCodes(layout.data(), headings, format);
    // Before, so that a code is no evidence of the decimal mark; after, to find -99,0.
    codes.replace();
    new NumberSpelling(name, layout.data(), headings, format, cells.separator()).rewrite(notes);
    codes.replace();
    codes.note(notes);
    Names.unify(layout.data(), headings, notes);
    List<Table.Row> rows = new ArrayList<>();
    for (CellGrid.Line line : layout.data()) {
      if (line.cells.length > headings.skipped()) {
        String[] kept = Arrays.copyOfRange(line.cells, headings.skipped(), line.cells.length);
        rows.add(new Table.Row(line.number, List.of(kept)));
      }
    }
    return new Table(name, headings.names(), rows, notes, format);
  }

  /** The sheets that a workbook shows, and none for a text file. */
  public static List<String> sheets(String name, byte[] bytes) {
    return signature(bytes).equals(ZIP) ? Workbook.visibleSheets(name, bytes) : List.of();
  }

  private static String signature(byte[] bytes) {
    return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
  }
}
