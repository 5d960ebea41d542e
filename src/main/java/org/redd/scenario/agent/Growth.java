package org.redd.scenario.agent;

import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;

/** The mass of smolts born in the wild, and its effect at sea. */
public record Growth(
    Place place,
    @Key(
            value = "Their mean mass, in g, at which ocean.smoltSurvival holds",
            range = Range.POSITIVE)
        double mass,
    @Key(value = "The smolts from the lake in a year with that mean", range = Range.COUNT)
        double atSmolts,
    @Key(
            value = "The smolts at which the mean is half that of an empty lake",
            range = Range.POSITIVE)
        double halfSmolts,
    @Key(
            value = "Variation in mass among a year's smolts, as a CV",
            range = Range.PROPORTION,
            otherwise = "0.2")
        double cv,
    @Key(
            value = "First-year survival goes as mass to this power",
            range = Range.EXPONENT,
            otherwise = "1.2")
        double survivalExponent,
    @Key(
            value = "The mass in g under which survival falls no further",
            range = Range.POSITIVE,
            otherwise = "4")
        double lightest,
    @Key(
            value = "The mass in g over which survival rises no further",
            range = Range.POSITIVE,
            otherwise = "10")
        double heaviest) {

  public Growth {
    if (heaviest < lightest) {
      throw place.error("put \"heaviest\" at or above \"lightest\".");
    }
  }
}
