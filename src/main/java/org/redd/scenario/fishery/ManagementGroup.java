package org.redd.scenario.fishery;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.Scale;
import org.redd.scenario.value.Tagged;

/** A management group: stocks that are fished by one rule and meet the same river. */
public record ManagementGroup(
    Place place,
    @Key("Its fishery, on its stocks' combined run") Fishery fishery,
    @Key("Loss on the way up the river, after the fisheries") @Nullable EnRoute enRoute,
    @Key(
            value = "The loss that managers expect; the true one if left out",
            range = Range.PROPORTION)
        @Nullable Rate expectedLoss,
    @Key("When its run passes the fisheries, for the overlap between groups")
        @Nullable Timing timing,
    @Key(
            value = "Named numbers of fish that its metrics can refer to",
            range = Range.COUNT,
            otherwise = "{}")
        Map<String, Double> benchmarks) {

  public ManagementGroup {
    if (fishery.stocks() != null) {
      throw fishery
          .place()
          .error(
              "a group fishes its own stocks. Remove \"stocks\", and set each stock's \"group\".");
    }
  }

  /** Overlap holds groups to one rate, so each group's must be a share of its whole run. */
  public void requireFitForOverlap() {
    if (fishery.markSelective() || fishery.immature()) {
      throw fishery
          .place()
          .error(
              "\"overlap\" compares the groups' rates on their whole runs, which a fishery with \"%s\" does not set. Move it to \"fisheries\", or remove \"overlap\"."
                  .formatted(fishery.markSelective() ? "markSelective" : "immature"));
    }
  }

  /** A normal run-timing curve. */
  public record Timing(
      @Key(value = "The day of the peak, from any date that all groups share", range = Range.DAYS)
          double peakDay,
      @Key(value = "Its standard deviation in days", range = Range.YEARS) double sd) {}

  /** The fish that reach the spawning grounds, from those that pass the fisheries. */
  @Tagged("model")
  public sealed interface EnRoute {
    /** The share lost does not depend on the number of fish. */
    record Independent(@Key(value = "Share lost on the way", range = Range.PROPORTION) Rate loss)
        implements EnRoute {}

    /** Arriving = intercept + slope x passing. */
    record Linear(
        @Key("Fish arriving = intercept + slope x fish passing") double intercept,
        @Key(value = "The slope of that line", scale = Scale.FACTOR) double slope)
        implements EnRoute {}

    /** ln(arriving) = intercept + slope x ln(passing). */
    record LogLinear(
        @Key("ln(fish arriving) = intercept + slope x ln(fish passing)") double intercept,
        @Key(value = "The slope of that line", scale = Scale.FACTOR) double slope)
        implements EnRoute {}
  }

  /** Groups that pass together are all held to the lowest of their harvest rates. */
  @Tagged("constraint")
  public sealed interface Overlap {
    /** A group holds the others back on days when it is a large enough part of the fish. */
    record Abundance(
        @Key(
                value = "The share of a day's fish above which a group constrains the others",
                range = Range.PROPORTION)
            double share)
        implements Overlap {}

    /** A group holds the others back around its peak, however small it is. */
    record Window(
        @Key(
                value = "The share of each group's run, around its peak, that is protected",
                range = Range.PROPORTION)
            double share)
        implements Overlap {}
  }
}
