package org.redd.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Numbers {
  private Numbers() {}

  /** For files: no grouping, no exponent, 12 significant digits. Empty when there is no value. */
  public static String plain(double value) {
    return plain(value, 12);
  }

  /** As {@link #plain(double)}, to a number of significant digits. Whole numbers stay exact. */
  public static String plain(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "";
    }
    if (value == Math.rint(value) && Math.abs(value) < 1e18) {
      return Long.toString((long) value);
    }
    return new BigDecimal(value)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** For sentences: thousands grouped; whole from 100 up, three significant digits below. */
  public static String readable(double value) {
    if (!Double.isFinite(value)) {
      return "no value";
    }
    return Math.abs(value) >= 100 ? String.format(Locale.ROOT, "%,.0f", value) : plain(value, 3);
  }

  /** A ratio over 0 has no value, and results leave it blank. */
  public static double finiteOrNaN(double value) {
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** A share above 0, to a tenth of a percent. */
  public static String percent(double share) {
    return share < 0.001 ? "under 0.1%" : String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
