package org.redd.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redd.table.Grid.Line;

/** When two pieces of text are one name, typed on different keyboards. */
public final class Names {
  /** Full-width and half-width forms, and ligatures. Not superscripts: 10² is not 102. */
  private static final Pattern OTHER_WIDTH = Pattern.compile("[\uff01-\uffee\ufb00-\ufb06]+");

  private Names() {}

  /** The text with ordinary letters, spaces, hyphens and apostrophes, and nothing invisible. */
  public static String plain(String text) {
    if (text.chars().allMatch(c -> c >= ' ' && c <= '~') && !text.contains("  ")) {
      return text.strip();
    }
    String narrow =
        OTHER_WIDTH
            .matcher(text)
            .replaceAll(
                wide ->
                    Matcher.quoteReplacement(
                        Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
    return Normalizer.normalize(narrow, Normalizer.Form.NFC)
        .replaceAll("\\p{Cf}", "")
        .replaceAll("[\\s\\p{Z}]+", " ")
        .replaceAll("[‐‑–—]", "-")
        .replaceAll("[‘’]", "'")
        .strip();
  }

  /** Whether they differ at most in letter case and in what {@link #plain} removes. */
  public static boolean same(String one, String other) {
    return plain(one).equalsIgnoreCase(plain(other));
  }

  /** Gives a name one spelling throughout its column, so that its rows stay together. */
  static void unify(List<Line> data, Headings headings, List<String> notes) {
    for (int i = 0; i < headings.names().size(); i++) {
      int column = headings.skipped() + i;
      Map<String, String> spellings = new HashMap<>();
      for (Line line : data) {
        if (isName(line.text(column))) {
          String plain = plain(line.text(column));
          spellings.merge(plain, line.text(column), (old, next) -> next.equals(plain) ? next : old);
        }
      }
      String example = null;
      for (Line line : data) {
        String cell = line.text(column);
        String usual = isName(cell) ? spellings.getOrDefault(plain(cell), cell) : cell;
        if (!usual.equals(cell)) {
          line.cells[column] = usual;
          example = "\"%s\" as \"%s\"".formatted(Cells.excerpt(cell), Cells.excerpt(usual));
        }
      }
      if (example != null) {
        notes.add("In \"%s\", read %s.".formatted(headings.names().get(i), example));
      }
    }
  }

  private static boolean isName(String cell) {
    return !cell.isEmpty() && !Cells.looksNumeric(cell);
  }
}
