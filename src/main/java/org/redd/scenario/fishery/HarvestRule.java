package org.redd.scenario.fishery;

import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.Scale;
import org.redd.scenario.value.Tagged;

/** How a fishery sets its catch from the forecast run. */
@Tagged("rule")
public sealed interface HarvestRule {
  /** Whether it works out its rate from the fish that should be left. */
  default boolean aimsAtSpawners() {
    return !(this instanceof FixedRate || this instanceof FixedCatch || this instanceof Sliding);
  }

  /** The same share whatever the size of the run. */
  record FixedRate(@Key(value = "Share of the run caught", range = Range.PROPORTION) Rate rate)
      implements HarvestRule {}

  /** Everything above a goal. */
  record FixedEscapement(
      @Key(value = "Spawners left, after any en-route loss expected", range = Range.COUNT)
          Rate escapement)
      implements HarvestRule {}

  /** The same number whatever the size of the run. */
  record FixedCatch(
      @Key(name = "catch", value = "Fish caught", range = Range.COUNT) Rate fish,
      @Key(
              value = "Under this run, a share is caught instead",
              range = Range.COUNT,
              otherwise = "0")
          double lowRun,
      @Key(value = "The share caught of such a low run", range = Range.PROPORTION, otherwise = "0")
          Rate lowRate)
      implements HarvestRule {}

  /** Catch = rate x run - floor (Korman & Grout 2008, equation 6). */
  record Floor(
      @Key(value = "The slope: catch = rate x forecast - floor", range = Range.PROPORTION)
          Rate rate,
      @Key(value = "The escapement floor, in fish", range = Range.COUNT) Rate floor)
      implements HarvestRule {}

  /** Everything above each stock's own goal. */
  record StockEscapement(
      Place place,
      @Key("The benchmark of each stock that sets its goal") String benchmark,
      @Key(
              value = "The goal, as a multiple of that benchmark",
              scale = Scale.MULTIPLE,
              range = Range.NOT_NEGATIVE,
              otherwise = "1")
          Rate multiple,
      @Key(
              value = "Whether each stock has its own rate, or all have the lowest or the highest",
              otherwise = "perStock")
          Manage manage)
      implements HarvestRule {}

  /** The ways to fish stocks that have goals of their own. */
  enum Manage {
    PER_STOCK,
    WEAKEST,
    STRONGEST
  }

  /** Total allowable mortality, from fishing and the river together. */
  record Tam(
      @Key(value = "The run under which no mortality is allowed", range = Range.COUNT)
          Rate noFishingPoint,
      @Key(value = "The most total mortality allowed", range = Range.PROPORTION) Rate mortalityCap,
      @Key(
              value = "The harvest rate taken even on the smallest run",
              range = Range.PROPORTION,
              otherwise = "0")
          Rate rateFloor)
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
