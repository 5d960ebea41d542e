package org.redd.scenario.agent;

import java.util.Map;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;

/** The lengths of adults. */
public record Length(
    Place place,
    @Key(value = "The mean length at each age of maturity, in mm", range = Range.LENGTH)
        Map<Integer, Double> byAge,
    @Key(value = "The SD among fish of one age, in mm", range = Range.NOT_NEGATIVE) double sd,
    @Key(value = "The heritability of length at age", range = Range.PROPORTION, otherwise = "0")
        double heritability,
    @Key(
            value = "A female's eggs go as her length to this power",
            range = Range.EXPONENT,
            otherwise = "3")
        double fecundityExponent) {

  public Length {
    if (byAge.values().stream().anyMatch(mean -> mean < 4 * sd)) {
      throw place.inside("sd").error("keep the SD under a quarter of every mean length.");
    }
  }
}
