package org.redd.experiment;

import org.redd.text.BadInputException;
import org.redd.text.Numbers;

/** Shares out the heap, and refuses at the start a run that could not finish in it. */
public final class Memory {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /** How to give Redd more. */
  public static final String ADVICE = "allow more memory, as with JAVA_OPTS=-Xmx8g";

  private Memory() {}

  /**
   * The most bytes that one spawning of individual fish may take. It is not divided among years or
   * threads: a stock's largest spawning can be a hundred times its usual one, so such peaks seldom
   * meet. If they do, Java runs out of memory, and that is reported with the same advice.
   */
  public static long forFish() {
    return HEAP / 3;
  }

  /** Results may take half the heap. */
  public static void require(double bytes, String what, String mend) {
    if (bytes > HEAP / 2.0) {
      throw new BadInputException(
          "%s would need about %s MB of memory, and Java has %s MB. %s, or %s."
              .formatted(
                  what,
                  Numbers.readable(2 * bytes / 1e6),
                  Numbers.readable(HEAP / 1e6),
                  mend,
                  ADVICE));
    }
  }
}
