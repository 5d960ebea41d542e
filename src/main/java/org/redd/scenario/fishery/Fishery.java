package org.redd.scenario.fishery;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.Scale;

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
        boolean terminal) {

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
