package org.redd.scenario.agent;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.text.Numbers;

/** When fish travel and spawn. */
public record Timing(
    Place place,
    @Key("When adults pass the fishery") Season run,
    @Key(
            value = "Days by which the run starts out later than that; negative for earlier",
            range = Range.DAYS,
            otherwise = "0")
        double shift,
    @Key(
            value = "The heritability of an adult's run day",
            range = Range.PROPORTION,
            otherwise = "0")
        double heritability,
    @Key(
            value = "Days from the fishery to the river's mouth",
            range = Range.DURATION,
            otherwise = "0")
        int daysToMouth,
    @Key(value = "Days up the river to the lake", range = Range.DURATION, otherwise = "0")
        int daysInRiver,
    @Key("When adults are ripe, and leave the lake for a beach") Season spawning,
    @Key("When smolts go to sea; all on one day if left out") @Nullable Season smolts) {

  /**
   * The day on which adults with their own days mature, and can first be at the fishery: 3 April.
   */
  public static final int FIRST_DAY = 93;

  /** The last day on which an adult can be alive: 30 January of the next year. */
  public static final int LAST_DAY = 395;

  /** Days that are normally distributed among fish. */
  public record Season(
      @Key(value = "The mean day", range = Range.DAY_OF_YEAR) double day,
      @Key(value = "The SD among fish, in days", range = Range.DURATION) double sd) {

    /** 99% of a normal distribution lies within this many SDs of its mean. */
    private static final double NEARLY_ALL = 2.576;

    /** The first of the days that hold 99% of the fish. */
    public int first() {
      return (int) Math.round(day - NEARLY_ALL * sd);
    }

    /** The last of those days. */
    public int last() {
      return (int) Math.round(day + NEARLY_ALL * sd);
    }
  }

  /** The run at the fishery with its shift, before it evolves. */
  public Season startingRun() {
    return new Season(run.day() + shift, run.sd());
  }

  /** The day on which that run starts to reach the river. */
  public int firstAtMouth() {
    return startingRun().first() + daysToMouth;
  }

  public Timing {
    if (spawning.day() < run.day()) {
      throw place.error(
          "fish spawn on day %s, before they pass the fishery on day %s. Put spawning.day after run.day; for a January spawning give 365."
              .formatted(Numbers.plain(spawning.day()), Numbers.plain(run.day())));
    }
  }
}
