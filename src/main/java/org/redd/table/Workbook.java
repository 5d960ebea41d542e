package org.redd.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an .xlsx workbook: its values as last saved, not as rounded for display. */
final class Workbook {
  static final int MOST_UNZIPPED_BYTES = 64 << 20;

  /** Text, colours and padding in a number format, where a letter is not a part of a date. */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");

  private Workbook() {}

  static Grid read(String name, byte[] bytes, TableFormat format, List<String> notes) {
    try {
      checkUnzippedSize(name, bytes);
      try (ReadableWorkbook book =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        List<Sheet> sheets = book.getSheets().toList();
        Sheet sheet = choose(name, sheets, format);
        if (sheets.size() > 1) {
          notes.add("Read the sheet \"%s\".".formatted(sheet.getName()));
        }
        return grid(name, sheet);
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library meets damage with unchecked exceptions of many kinds.
      throw new BadInputException(
          name + " is damaged, or is not an .xlsx workbook. Save the table again as .xlsx or CSV.",
          e);
    }
  }

  /** Counts the bytes, because the sizes that an archive declares may be false. */
  private static void checkUnzippedSize(String name, byte[] bytes) throws IOException {
    long total = 0;
    byte[] buffer = new byte[1 << 16];
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = in.read(buffer); read > 0; read = in.read(buffer)) {
            total += read;
            if (total > MOST_UNZIPPED_BYTES) {
              throw new BadInputException(
                  "%s unzips to more than %s MB, the most Redd reads. Save the one sheet as CSV."
                      .formatted(name, MOST_UNZIPPED_BYTES >> 20));
            }
          }
        }
      }
    }
  }

  private static Sheet choose(String name, List<Sheet> sheets, TableFormat format)
      throws IOException {
    String wanted = format.sheet();
    if (wanted != null) {
      for (Sheet sheet : sheets) {
        if (sheet.getName().strip().equalsIgnoreCase(wanted.strip())) {
          return sheet;
        }
      }
      if (wanted.matches("[1-9]\\d{0,3}") && Integer.parseInt(wanted) <= sheets.size()) {
        return sheets.get(Integer.parseInt(wanted) - 1);
      }
      throw new BadInputException(
          "%s has no sheet \"%s\". %s"
              .formatted(name, wanted, Spelling.hint(wanted, names(sheets))));
    }
    List<Sheet> tables = new ArrayList<>();
    for (Sheet sheet : sheets) {
      if (sheet.getVisibility() == SheetVisibility.VISIBLE && holdsNumbers(sheet)) {
        tables.add(sheet);
      }
    }
    if (tables.size() > 1) {
      throw new BadInputException(
          "%s has tables on several sheets: \"%s\". Choose one: add %s."
              .formatted(
                  name,
                  String.join("\", \"", names(tables)),
                  format.setting("sheet", tables.get(0).getName())));
    }
    return tables.isEmpty() ? sheets.get(0) : tables.get(0);
  }

  private static List<String> names(List<Sheet> sheets) {
    return sheets.stream().map(Sheet::getName).toList();
  }

  /** A cover sheet may hold a number, such as a date; a table has them in two rows or more. */
  private static boolean holdsNumbers(Sheet sheet) throws IOException {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.filter(row -> row.stream().anyMatch(cell -> Cells.looksNumeric(text(cell))))
              .limit(2)
              .count()
          == 2;
    }
  }

  private static Grid grid(String name, Sheet sheet) throws IOException {
    Grid grid = new Grid(name);
    try (Stream<Row> rows = sheet.openStream()) {
      rows.forEachOrdered(
          row -> {
            for (Cell cell : row) {
              add(grid, row.getRowNum(), cell);
            }
            grid.endRow(row.getRowNum());
          });
    }
    return grid;
  }

  private static void add(Grid grid, int line, @Nullable Cell cell) {
    String text = text(cell);
    if (cell == null || !(cell.getValue() instanceof Number number)) {
      grid.addText(line, text);
    } else if (isDate(cell)) {
      // Its serial number would pass for a count.
      grid.addText(line, "the date in " + cell.getAddress());
    } else if (Double.isFinite(number.doubleValue())) {
      grid.addNumber(line, number.doubleValue());
    } else {
      grid.addText(line, text);
    }
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null) {
      return "";
    }
    if (cell.getValue() instanceof Boolean flag) {
      return flag ? "TRUE" : "FALSE";
    }
    String raw = cell.getRawValue();
    if (cell.getType() == CellType.FORMULA && cell.getValue() == null && raw == null) {
      // Never calculated, which is not the same as blank.
      return "=" + cell.getFormula();
    }
    return raw != null ? raw : cell.getText();
  }

  private static boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    return (id != null && id >= 14 && id <= 22)
        || (format != null
            && !format.equalsIgnoreCase("general")
            && LITERALS.matcher(format).replaceAll("").matches("(?is).*(yy|d|mm).*"));
  }
}
