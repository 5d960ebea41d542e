package org.redd.text;

import java.math.BigDecimal;

/** Reads the whole numbers that users type. The origin, such as a flag, begins a refusal. */
public final class WholeNumbers {
  private WholeNumbers() {}

  /** Takes 1e5 too, which is how R writes 100000. */
  public static long parse(String origin, String text, long least, long most) {
    if (text.matches("[-+]?\\d{1,40}(\\.\\d{1,40})?([eE]\\+?\\d{1,2})?")) {
      BigDecimal value = new BigDecimal(text).stripTrailingZeros();
      if (value.scale() <= 0
          && value.compareTo(BigDecimal.valueOf(least)) >= 0
          && value.compareTo(BigDecimal.valueOf(most)) <= 0) {
        return value.longValue();
      }
    }
    throw new BadInputException(
        "%s %s: give a whole number from %s to %s, with no commas."
            .formatted(origin, text, least, most));
  }

  public static long seed(String origin, String text) {
    return parse(origin, text, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /** A count from 1 to a billion. */
  public static int count(String origin, String text) {
    return (int) parse(origin, text, 1, 1_000_000_000);
  }
}
