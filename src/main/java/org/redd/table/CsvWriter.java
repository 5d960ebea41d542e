package org.redd.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.redd.text.Numbers;

/** Writes UTF-8 CSV that R reads as it is, and in which a spreadsheet finds no formula. */
public final class CsvWriter implements Closeable {
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d*\\.?\\d+([eE][-+]?\\d+)?");

  private final Writer out;
  private final StringBuilder row = new StringBuilder();

  public CsvWriter(Path file, List<String> header) {
    try {
      out = Files.newBufferedWriter(file, StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    header.forEach(this::text);
    endRow();
  }

  /** A cell of text. One that a spreadsheet would run gets a leading apostrophe. */
  public CsvWriter text(String text) {
    String start = text.stripLeading();
    boolean formula =
        !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 && !NUMBER.matcher(text).matches();
    String cell = formula ? "'" + text : text;
    if (needsQuotes(cell)) {
      row.append('"').append(cell.replace("\"", "\"\"")).append("\",");
    } else {
      row.append(cell).append(',');
    }
    return this;
  }

  public CsvWriter whole(long value) {
    row.append(value).append(',');
    return this;
  }

  /** A number; blank when there is none. */
  public CsvWriter number(double value) {
    row.append(Numbers.plain(value)).append(',');
    return this;
  }

  /** A number to a chosen count of significant digits. */
  public CsvWriter number(double value, int digits) {
    row.append(Numbers.plain(value, digits)).append(',');
    return this;
  }

  public void endRow() {
    row.setCharAt(row.length() - 1, '\n');
    try {
      out.append(row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    row.setLength(0);
  }

  @Override
  public void close() {
    try {
      out.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Semicolons and tabs count too: some locales' spreadsheets split cells on them. */
  private static boolean needsQuotes(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c == ',' || c == '"' || c == ';' || c < ' ') {
        return true;
      }
    }
    return false;
  }
}
