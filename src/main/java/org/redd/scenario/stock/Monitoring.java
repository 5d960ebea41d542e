package org.redd.scenario.stock;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.Scale;

/** How a stock is counted. Its managers see these counts, and never the fish. */
public record Monitoring(
    Place place,
    @Key(
            value = "The spawners counted over the true spawners; a centre other than 1 is a bias",
            scale = Scale.FACTOR,
            range = Range.NOT_NEGATIVE,
            otherwise = "1")
        Rate countError,
    @Key(
            value = "The chance that a year has no count of spawners",
            range = Range.PROPORTION,
            otherwise = "0")
        Rate missed,
    @Key(
            value = "The catch counted over the true catch",
            scale = Scale.FACTOR,
            range = Range.NOT_NEGATIVE,
            otherwise = "1")
        Rate catchError,
    @Key("Refits of the benchmarks, Sgen and 0.8 Smsy, to the counted spawners and recruits")
        @Nullable Refit refit) {

  /** Refuses a stock that does not say how its counts are judged. */
  void requireFitting(@Nullable StatusSettings status) {
    if (status == null) {
      throw place.error(
          "counts are judged by the generation. Give the stock its length in years, as in \"status\": {\"generation\": 4}.");
    }
    if (refit != null && status.lower() == null) {
      throw refit
          .place()
          .error(
              "a refit needs true benchmarks to be held against, which also serve until the first fit. Give \"lower\" and \"upper\" in the stock's \"status\".");
    }
  }

  /** When managers fit a Ricker curve to their own counts. */
  public record Refit(
      Place place,
      @Key(value = "Years from one fit to the next", range = Range.YEARS) int every,
      @Key(
              value = "The fewest complete broods that are fitted",
              range = Range.YEARS,
              otherwise = "10")
          int leastBroods) {
    public Refit {
      if (leastBroods < 3) {
        throw place
            .inside("leastBroods")
            .error("a Ricker curve cannot be fitted to so few broods. Give 3 or more.");
      }
    }
  }
}
