package org.redd.scenario.stock;

import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.Scale;
import org.redd.scenario.value.YearsRead;
import org.redd.text.Numbers;

/** An age-structured predator population, at its unfished equilibrium when the trial starts. */
public record Predators(
    Place place,
    @Key(
            value = "Juveniles survive exp(-k P) among P adults; this is k",
            readIn = YearsRead.SPRINGS,
            range = Range.PROPORTION)
        Rate predationRate,
    @Key(value = "Adult predators when none are removed", range = Range.POSITIVE) double adults,
    @Key(value = "Their biomass, in kg", range = Range.POSITIVE) double biomass,
    @Key(value = "The age at which they recruit, spawn and start to eat salmon", range = Range.AGE)
        int adultAge,
    @Key(value = "Their yearly survival from natural causes", range = Range.PROPORTION)
        double survival,
    @Key(value = "Recruits for each kg of spawners when there are few", range = Range.POSITIVE)
        double compensation,
    @Key(value = "The von Bertalanffy growth coefficient, per year", range = Range.POSITIVE)
        double growthRate,
    @Key(value = "The von Bertalanffy age at zero length", otherwise = "0") double ageAtZeroLength,
    @Key(value = "Weight goes as length to this power", range = Range.POSITIVE, otherwise = "3")
        double weightExponent,
    @Key(value = "The age that the gear catches half as well as the oldest", range = Range.POSITIVE)
        double halfCaughtAge,
    @Key(value = "How steeply catchability rises with age", range = Range.POSITIVE)
        double catchabilitySteepness,
    @Key(
            value = "Instantaneous removal rate F of fully vulnerable ages, by year",
            scale = Scale.FACTOR,
            range = Range.NOT_NEGATIVE,
            otherwise = "0")
        Rate removal) {

  public Predators {
    if (survival == 1 || ageAtZeroLength >= adultAge) {
      throw place.error(
          "\"survival\" must be under 1, and \"ageAtZeroLength\" under \"adultAge\".");
    }
    double replacement = adults * (1 - survival) / biomass;
    if (compensation < replacement) {
      throw place
          .inside("compensation")
          .error(
              "these predators need %s recruits a kg to replace themselves. Raise it to that or more."
                  .formatted(Numbers.plain(replacement, 4)));
    }
  }
}
