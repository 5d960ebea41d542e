package org.redd.scenario;

import java.util.List;
import org.jspecify.annotations.Nullable;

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
    @Key(value = "The forecast over the true run", range = Range.NOT_NEGATIVE, otherwise = "1")
        Rate forecastError,
    @Key(
            value = "What is taken from the true run: the rate set, or the catch set",
            otherwise = "rate")
        Takes takes) {

  /** What a fishery holds to when its forecast was wrong. */
  public enum Takes {
    RATE,
    CATCH
  }
}
