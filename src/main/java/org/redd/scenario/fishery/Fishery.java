package org.redd.scenario.fishery;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.Scale;
import org.redd.table.WrittenDate;

/** A fishery on returning adults. Its rule sees the forecast of its stocks' combined run. */
public record Fishery(
    Place place,
    @Key("The stocks it catches; all if left out") @Nullable List<String> stocks,
    @Key("How its harvest rate is set") HarvestRule harvest,
    @Key(
            value = "The highest harvest rate that the rule may set",
            range = Range.PROPORTION,
            otherwise = "1")
        Rate cap,
    @Key(
            value = "The forecast over the true run",
            scale = Scale.FACTOR,
            range = Range.NOT_NEGATIVE,
            otherwise = "1")
        Rate forecastError,
    @Key(
            value = "What is taken from the true run: the rate set, or the catch set",
            otherwise = "rate")
        Takes takes,
    @Key(
            value = "Whether its catch counts as terminal, in the river, and not as ocean catch",
            otherwise = "false")
        boolean terminal,
    @Key("Its season: the rate applies to the agents that pass then, and to no others")
        @Nullable Opening open,
    @Key("Its selection by length: the rate is then the mean over a year's agents")
        @Nullable Selectivity selectivity) {

  /** The days on which a fishery is open, both included. */
  public record Opening(
      Place place,
      @Key(value = "The first day", range = Range.DAY_OF_YEAR) int from,
      @Key(value = "The last day", range = Range.DAY_OF_YEAR) int to) {
    public Opening {
      if (to < from) {
        throw place.error(
            "it closes on day %s (%s), before it opens on day %s (%s). Put \"to\" at or after \"from\"; for no fishing, set the rate to 0."
                .formatted(
                    to,
                    WrittenDate.inWords(Math.min(to, WrittenDate.DAYS)),
                    from,
                    WrittenDate.inWords(Math.min(from, WrittenDate.DAYS))));
      }
    }
  }

  /** A logistic curve of the chance of being caught against length. */
  public record Selectivity(
      Place place,
      @Key(
              value = "The length at which the chance is half its highest, in mm",
              range = Range.LENGTH)
          double length50,
      @Key(
              value =
                  "The length at which it is 95%, in mm; under length50 if small fish are taken",
              range = Range.LENGTH)
          double length95) {
    public Selectivity {
      if (length50 == length95) {
        throw place.error("give two different lengths.");
      }
    }
  }

  public Fishery {
    if (stocks != null && stocks.isEmpty()) {
      throw place.error("it catches no stocks. Name some, or remove \"stocks\" to catch all.");
    }
  }

  /** What a fishery holds to when its forecast was wrong. */
  public enum Takes {
    RATE,
    CATCH
  }
}
