package org.redd.scenario.stock;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.YearsRead;

/** Fish from a hatchery outside the model. */
public record StockingPlan(
    Place place,
    @Key(value = "Fed fry of both sexes released, by year", range = Range.COUNT)
        @Nullable Rate fedFry,
    @Key(
            value = "Survival of released fry to smolt, by the year they leave",
            readIn = YearsRead.SPRINGS,
            range = Range.PROPORTION)
        @Nullable Rate survival,
    @Key(
            value = "Smolts of both sexes released at the outlet, by year",
            readIn = YearsRead.SPRINGS,
            range = Range.COUNT)
        @Nullable Rate smolts,
    @Key(
            value = "Survival of those smolts to the sea, in place of the outlet's, by year",
            readIn = YearsRead.SPRINGS,
            range = Range.PROPORTION)
        @Nullable Rate smoltSurvival,
    @Key(
            value =
                "Whether fry transferred here count toward fedFry, so that it only makes up the rest",
            otherwise = "false")
        boolean makesUp) {

  public StockingPlan {
    if ((fedFry == null) != (survival == null)) {
      throw place.error("give \"fedFry\" and \"survival\" together.");
    }
    if (smoltSurvival != null && smolts == null) {
      throw place.error(
          "\"smoltSurvival\" is for stocked smolts. Give \"smolts\", or for fry use \"survival\".");
    }
  }
}
