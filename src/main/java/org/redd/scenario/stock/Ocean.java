package org.redd.scenario.stock;

import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.Scale;
import org.redd.scenario.value.YearsRead;

/** Survival and maturity at sea. */
public record Ocean(
    Place place,
    @Key(
            value = "Survival through the first year at sea, by year of entry",
            readIn = YearsRead.ALL_BUT_LAST,
            range = Range.PROPORTION,
            otherwise = "1")
        Rate smoltSurvival,
    @Key(
            value = "A factor on first-year survival, by stock type",
            scale = Scale.FACTOR,
            readIn = YearsRead.ALL_BUT_LAST,
            range = Range.NOT_NEGATIVE,
            otherwise = "{}")
        Map<StockType, Rate> relativeSurvival,
    @Key(
            value = "Survival through each later year at sea",
            readIn = YearsRead.SPRINGS,
            range = Range.PROPORTION,
            otherwise = "1")
        Rate yearlySurvival,
    @Key(
            value = "Share of the fish still at sea that mature at each age, by year of entry",
            readIn = YearsRead.EARLIER_TOO,
            range = Range.PROPORTION)
        Map<Integer, Rate> maturity,
    @Key(
            value = "Smolts of one origin at which crowding halves their first-year survival",
            readIn = YearsRead.ALL_BUT_LAST,
            range = Range.POSITIVE,
            otherwise = "{}")
        Map<Origin, Rate> halfSaturation,
    @Key("A limit on the fish old enough to mature") @Nullable Ceiling ceiling) {

  public Ocean {
    requireAllMature(maturity, place.inside("maturity"));
  }

  static void requireAllMature(Map<Integer, Rate> maturity, Place place) {
    if (maturity.isEmpty()) {
      throw place.error("give the ages of maturity, as in {\"4\": 0.95, \"5\": 1}.");
    }
    int oldest = Collections.max(maturity.keySet());
    if (!(maturity.get(oldest) instanceof Rate.Constant last && last.value() == 1)) {
      throw place.error(
          ("the oldest age, %s, must have 1. These are shares of the fish not yet mature,"
                  + " not of the run: write {\"4\": 0.95, \"5\": 1}.")
              .formatted(oldest));
    }
  }

  public int youngestAge() {
    return Collections.min(maturity.keySet());
  }

  public int oldestAge() {
    return Collections.max(maturity.keySet());
  }

  /** Whether all fish return at age 2, so that odd and even years never mix. */
  boolean isBiennial() {
    return oldestAge() == 2;
  }

  /** Density dependence as in RAMAS: nothing happens until the limit is passed. */
  public record Ceiling(
      @Key(
              value = "Most fish of maturing ages kept each year, before they mature",
              range = Range.COUNT)
          Rate limit,
      @Key(value = "Whom the ceiling counts", otherwise = "all") Counts counts) {}

  /** Where a fish was born. */
  public enum Origin {
    NATURAL,
    HATCHERY;

    public static Origin of(StockType type) {
      return type == StockType.HATCHERY ? HATCHERY : NATURAL;
    }
  }

  /** Whom a limit counts. */
  public enum Counts {
    ALL,
    FEMALES
  }
}
