package org.redd.cli;

import java.io.PrintWriter;
import java.util.Map;
import org.apache.commons.text.WordUtils;

/** Lays out text for a terminal. */
final class Terminal {
  private static final int WIDTH = 100;

  private Terminal() {}

  static void paragraph(PrintWriter out, String indent, String text) {
    out.println(
        indent
            + WordUtils.wrap(
                text, WIDTH - indent.length(), System.lineSeparator() + indent, false));
  }

  /** Names in one column, and what they stand for in another. */
  static void columns(PrintWriter out, Map<String, String> rows) {
    int width = rows.keySet().stream().mapToInt(String::length).max().orElse(0);
    rows.forEach(
        (name, text) -> out.println("  " + name + " ".repeat(width - name.length() + 2) + text));
  }
}
