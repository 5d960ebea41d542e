package org.redd.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the text of one cell is. */
final class CellText {
  private static final Set<String> MISSING =
      Set.of(
          "", "na", "n/a", "#n/a", "n.a.", "<na>", "#nv", "nan", "null", "nd", "n.d.", ".", "-",
          "--", "---", "–", "—", "−");
  private static final int LONGEST_NUMBER = 400;

  /** What stands for a workbook's cell that has no value, before its address. */
  static final String UNCALCULATED = "the uncalculated formula in ";

  static final String UNREADABLE = "the unreadable cell ";

  /** Such as #REF! and #NAME?, and what a column that is too narrow shows. */
  private static final Pattern ERROR = Pattern.compile("#[\\p{Lu}/0_¡¿]+[!?]|#{3,}");

  private CellText() {}

  /** Whether a spreadsheet failed to give the cell its value. */
  static boolean hasFailed(String cell) {
    return cell.startsWith(UNCALCULATED)
        || cell.startsWith(UNREADABLE)
        || (cell.startsWith("#") && ERROR.matcher(cell).matches());
  }

  static boolean isMissing(String cell) {
    return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether it is a number in some country's spelling, or nearly. */
  static boolean looksNumeric(String cell) {
    boolean digit = false;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9') {
        digit = true;
      } else if (".,+-−".indexOf(c) < 0 && !(digit && "eE '’".indexOf(c) >= 0)) {
        return false;
      }
    }
    return digit && cell.length() <= LONGEST_NUMBER;
  }

  /** The value of a number written like -1234.5 or 1e-3; NaN for any other text. */
  static double plainNumber(String cell) {
    try {
      return looksNumeric(cell) ? Double.parseDouble(cell) : Double.NaN;
    } catch (NumberFormatException notPlain) {
      return Double.NaN;
    }
  }

  /** Without what nobody sees, or the apostrophe that keeps a spreadsheet from running a name. */
  static String tidy(String cell) {
    String text = cell;
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) >= '\u00a0') {
        text = cell.replaceAll("[\u00a0\u2007\u2009\u202f]", " ").replaceAll("[\u200b\ufeff]", "");
        text = Normalizer.normalize(text, Normalizer.Form.NFC);
        String plain = withPlainDigits(Names.ordinary(text));
        text = looksNumeric(plain) || (isMissing(plain) && !isMissing(text)) ? plain : text;
        break;
      }
    }
    text = text.strip();
    boolean guarded =
        text.length() > 1 && text.charAt(0) == '\'' && "=+-@".indexOf(text.charAt(1)) >= 0;
    return guarded ? text.substring(1) : text;
  }

  private static String withPlainDigits(String text) {
    StringBuilder plain = new StringBuilder();
    text.codePoints()
        .map(c -> Character.isDigit(c) ? '0' + Character.digit(c, 10) : c)
        .forEach(plain::appendCodePoint);
    return plain.toString();
  }
}
