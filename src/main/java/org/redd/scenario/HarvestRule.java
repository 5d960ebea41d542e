package org.redd.scenario;

/** How a fishery sets its catch from the forecast run. */
@Tagged("rule")
public sealed interface HarvestRule {
  /** The same share whatever the size of the run. */
  record FixedRate(@Key(value = "Share of the run caught", range = Range.PROPORTION) Rate rate)
      implements HarvestRule {}

  /** Everything above a goal. */
  record FixedEscapement(@Key(value = "Fish left to escape", range = Range.COUNT) Rate escapement)
      implements HarvestRule {}

  /** The same number whatever the size of the run. */
  record FixedCatch(@Key(name = "catch", value = "Fish caught", range = Range.COUNT) Rate fish)
      implements HarvestRule {}

  /** Catch = rate x run - floor (Korman & Grout 2008, equation 6). */
  record Floor(
      @Key(value = "The slope: catch = rate x forecast - floor", range = Range.PROPORTION)
          Rate rate,
      @Key(value = "The escapement floor, in fish", range = Range.COUNT) Rate floor)
      implements HarvestRule {}

  /** A rate that rises in a straight line between two sizes of run. */
  record Sliding(
      Place place,
      @Key(value = "The harvest rate on a low run", range = Range.PROPORTION) Rate lowRate,
      @Key(value = "The harvest rate on a high run", range = Range.PROPORTION) Rate highRate,
      @Key(value = "The run at and under which the low rate holds", range = Range.COUNT)
          double lowRun,
      @Key(value = "The run at and over which the high rate holds", range = Range.COUNT)
          double highRun)
      implements HarvestRule {

    public Sliding {
      if (highRun < lowRun) {
        throw place.error("\"highRun\" must not be under \"lowRun\".");
      }
    }
  }
}
