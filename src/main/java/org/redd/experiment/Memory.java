package org.redd.experiment;

import org.redd.text.BadInputException;
import org.redd.text.Numbers;

/** Shares out the heap, and refuses at the start a run that could not finish in it. */
public final class Memory {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /** How to give Redd more. */
  public static final String ADVICE = "allow more memory, as with JAVA_OPTS=-Xmx8g";

  private Memory() {}

  /** The bytes that one thread's individual fish may take. */
  public static long forFish(int threads) {
    return HEAP / 2 / threads;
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
