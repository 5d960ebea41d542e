package org.redd.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in a sheet, such as B4. Rows count from 1, and columns from 0. */
record CellAddress(int row, int column) {
  private static final Pattern WRITTEN = Pattern.compile("\\$?([A-Za-z]{1,3})\\$?(\\d{1,7})");
  private static final int LETTERS = 26;

  static CellAddress of(String text) {
    Matcher parts = WRITTEN.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(text + " is not the address of a cell");
    }
    int column =
        parts
            .group(1)
            .chars()
            .reduce(0, (n, c) -> LETTERS * n + Character.toUpperCase(c) - 'A' + 1);
    return new CellAddress(Integer.parseInt(parts.group(2)), column - 1);
  }

  static String letters(int column) {
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest >= 0; rest = rest / LETTERS - 1) {
      letters.insert(0, (char) ('A' + rest % LETTERS));
    }
    return letters.toString();
  }

  @Override
  public String toString() {
    return letters(column) + row;
  }
}
