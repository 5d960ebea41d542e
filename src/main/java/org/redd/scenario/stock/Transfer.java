package org.redd.scenario.stock;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Keys;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;

/** Fish that people take each year from one stock's hatchery to another stock. */
public record Transfer(
    Place place,
    @Key("The stock whose hatchery they leave") String from,
    @Key("The stock that they join, and return to") String to,
    @Key("What is moved") Cargo fish,
    @Key("Where they go; if left out, broodstock to the hatchery and the young to the water")
        @Nullable Into into,
    @Key(
            value = "Share of those fish that are moved, by the year of the move",
            range = Range.PROPORTION,
            otherwise = "1")
        Rate share,
    @Key(value = "The most that are moved, by the year of the move", range = Range.COUNT)
        @Nullable Rate limit,
    @Key(
            value = "Survival of the move; for smolts, all the way to the new outlet",
            range = Range.PROPORTION,
            otherwise = "1")
        Rate survival) {

  /** 14 November, the eve of spawning for stocks without timing. */
  public static final int BROODSTOCK_DAY = 318;

  /** What a hatchery can send. */
  public enum Cargo {
    BROODSTOCK,
    EGGS,
    UNFED_FRY,
    FED_FRY,
    SMOLTS
  }

  /** Where in the other stock they are put. */
  public enum Into {
    WATER,
    HATCHERY
  }

  public Transfer {
    if (fish == Cargo.BROODSTOCK && into == Into.WATER) {
      throw place.inside("into").error("broodstock can only go to a hatchery. Remove this.");
    }
    if ((fish == Cargo.FED_FRY || fish == Cargo.SMOLTS) && into == Into.HATCHERY) {
      throw place
          .inside("into")
          .error(
              "%s can only be released. To rear fish in another hatchery, move eggs or unfedFry."
                  .formatted(Keys.word(fish)));
    }
  }

  public boolean toHatchery() {
    return fish == Cargo.BROODSTOCK || into == Into.HATCHERY;
  }
}
