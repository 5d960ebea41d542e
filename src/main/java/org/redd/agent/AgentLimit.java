package org.redd.agent;

import org.redd.scenario.value.Place;
import org.redd.text.Numbers;

/**
 * The most adults that a stock may have in a year at the agent resolution.
 *
 * @param memory the bytes that the stock's fish may take
 */
public record AgentLimit(Place stock, long memory) {
  /** More than this take minutes a trial, whatever the memory. */
  public static final int MOST_ADULTS = 500_000;

  /** An adult, and its share of the sibling groups of the broods that are growing up. */
  private static final int BYTES_AN_ADULT = 2000;

  /** Refuses so many adults in a year if they are too many. */
  public void require(double adults, int year) {
    if (adults > MOST_ADULTS || adults * BYTES_AN_ADULT > memory) {
      String mend =
          adults > MOST_ADULTS
              ? "The limit is %s. Use --resolution individual or cohort."
                  .formatted(Numbers.readable((double) MOST_ADULTS))
              : "Use --resolution individual or cohort, or allow more memory, as with JAVA_OPTS=-Xmx8g.";
      throw stock.error(
          "%s adults return in %s, too many for the agent resolution. %s"
              .formatted(Numbers.readable(adults), year, mend));
    }
  }
}
