package org.redd.scenario.stock;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;

/**
 * What was counted in the years before the forecast. In a year with a count, the simulated fish of
 * that stage are removed and the counted ones, of both sexes, take their place.
 */
public record History(
    @Key(value = "Spawners observed, by stock type", range = Range.COUNT, otherwise = "{}")
        Map<StockType, Rate> spawners,
    @Key(
            value = "Smolts observed entering the sea, by stock type",
            range = Range.COUNT,
            otherwise = "{}")
        Map<StockType, Rate> smolts,
    @Key(value = "Adults taken for broodstock, counted as wild", range = Range.COUNT)
        @Nullable Rate broodstock,
    @Key(value = "Eggs taken from broodstock, by brood year", range = Range.COUNT)
        @Nullable Rate hatcheryEggs,
    @Key(value = "Eggs taken from captive brood, by brood year", range = Range.COUNT)
        @Nullable Rate captiveEggs,
    @Key(value = "Unfed fry in the hatchery, by the year they hatch", range = Range.COUNT)
        @Nullable Rate hatcheryFry) {

  public boolean hasHatcheryCounts() {
    return broodstock != null || hatcheryEggs != null || captiveEggs != null || hatcheryFry != null;
  }
}
