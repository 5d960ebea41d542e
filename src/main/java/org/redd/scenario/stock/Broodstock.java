package org.redd.scenario.stock;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;

/** Adults taken at the fence, once they are past the outlet. Staff see marks, and not origins. */
public record Broodstock(
    Place place,
    @Key(value = "The largest share of the adults that may be taken", range = Range.PROPORTION)
        Rate share,
    @Key(
            value = "The most adults that may be taken, by year; optional with a release target",
            range = Range.COUNT)
        @Nullable Rate limit,
    @Key(value = "Whether clipped fish are taken", otherwise = "never") Clipped clipped,
    @Key(
            value = "The share of the brood that should be unclipped, which staff take for pNOB",
            range = Range.PROPORTION)
        @Nullable Rate pnobTarget,
    @Key(
            value =
                "Share of hatchery fish that swim into the hatchery and never spawn wild; if given, no others are taken",
            range = Range.PROPORTION)
        @Nullable Rate hatcheryReturn) {

  public Broodstock {
    if (pnobTarget != null && clipped != Clipped.TO_FILL) {
      throw place.error(
          "with \"pnobTarget\", clipped fish make up the rest of the brood. Add \"clipped\": \"toFill\".");
    }
  }

  /** The ways to treat marked fish at the fence. */
  public enum Clipped {
    NEVER,
    /** They make up what the unclipped fish leave of the limit. */
    TO_FILL,
    /** They are taken like any other fish. */
    ALIKE
  }
}
