package org.redd.table;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redd.table.CellGrid.Line;
import org.redd.text.Spelling;

/** When two pieces of text are one name, typed on different keyboards. */
public final class Names {
  /** Full-width and half-width forms, and ligatures. Not superscripts: 10² is not 102. */
  private static final Pattern OTHER_WIDTH = Pattern.compile("[\uff01-\uffee\ufb00-\ufb06]+");

  /** What a web page, a document or a terminal leaves on a pasted name, and a final full stop. */
  private static final Pattern MARKUP =
      Pattern.compile(
          "</?(b|i|em|strong)>|&nbsp;|^\\*\\*(?=\\p{L})|(?<=\\p{L})(\\*\\*|\\.)$|(^|\\e)\\[[\\d;]*m");

  private Names() {}

  /** The name without markup, in ordinary characters. Letter case is kept. */
  public static String plain(String text) {
    return ordinary(MARKUP.matcher(ordinary(text)).replaceAll(""));
  }

  /** The text with ordinary letters, spaces, hyphens and apostrophes, and nothing invisible. */
  static String ordinary(String text) {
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
      Map<String, String> plainOf = new LinkedHashMap<>();
      data.stream()
          .map(line -> line.text(column))
          .filter(Names::isName)
          .forEach(cell -> plainOf.computeIfAbsent(cell, Names::plain));
      Map<String, String> spellings = new HashMap<>();
      plainOf.forEach(
          (cell, plain) ->
              spellings.merge(plain, cell, (first, next) -> next.equals(plain) ? next : first));
      String example = null;
      for (Line line : data) {
        String cell = line.text(column);
        String usual = spellings.getOrDefault(plainOf.get(cell), cell);
        if (!usual.equals(cell)) {
          line.cells[column] = usual;
          example = "\"%s\" as \"%s\"".formatted(Spelling.excerpt(cell), Spelling.excerpt(usual));
        }
      }
      if (example != null) {
        notes.add("In \"%s\", read %s.".formatted(headings.names().get(i), example));
      }
    }
  }

  private static boolean isName(String cell) {
    return !CellText.isMissing(cell) && !CellText.looksNumeric(cell);
  }
}
