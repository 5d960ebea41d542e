package org.redd.scenario.stock;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.text.BadInputException;
import org.redd.text.Numbers;

/** One stock's row of the straying matrix: where its adults go once past the fisheries. */
public record StrayRates(
    Place place,
    @Key(
            value = "Share of its adults past the fisheries that go to each other stock",
            range = Range.PROPORTION,
            otherwise = "{}")
        Map<String, Rate> to,
    @Key(
            value = "The same for its hatchery fish, where their share differs",
            range = Range.PROPORTION,
            otherwise = "{}")
        Map<String, Rate> hatcheryTo,
    @Key(
            value = "Marked adults that stray in from hatcheries outside the model, by year",
            range = Range.COUNT)
        @Nullable Rate fromOutside) {

  /** Shares such as 0.1, 0.2 and 0.7 add to a little over 1 in a computer. */
  public static final double MOST = 1 + 1e-9;

  /** The shares for one origin, in the order of the stocks' names. */
  public SortedMap<String, Rate> of(Ocean.Origin origin) {
    SortedMap<String, Rate> row = new TreeMap<>(to);
    if (origin == Ocean.Origin.HATCHERY) {
      row.putAll(hatcheryTo);
    }
    return row;
  }

  /**
   * The refusal of a row that adds to over 1.
   *
   * @param when such as " in 2030", or nothing
   */
  public BadInputException tooMany(Ocean.Origin origin, double sum, String when) {
    return place.error(
        "the shares of %sadults that stray add to %s%s. Lower them to add to at most 1: the rest go home."
            .formatted(
                origin == Ocean.Origin.HATCHERY ? "hatchery " : "", Numbers.plain(sum, 6), when));
  }
}
