package org.redd.scenario.stock;

import org.redd.scenario.value.Key;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;

/** Adults taken at the fence, once they are past the outlet. */
public record Broodstock(
    @Key(value = "The largest share of the adults that may be taken", range = Range.PROPORTION)
        Rate share,
    @Key(value = "The most adults that may be taken, by year", range = Range.COUNT) Rate limit,
    @Key(value = "Whether clipped fish are taken", otherwise = "never") Clipped clipped) {

  /** The ways to treat hatchery fish at the fence. */
  public enum Clipped {
    NEVER,
    /** They make up what the unclipped fish leave of the limit. */
    TO_FILL,
    /** They are taken like any other fish. */
    ALIKE
  }
}
