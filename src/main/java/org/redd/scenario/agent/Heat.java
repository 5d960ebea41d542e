package org.redd.scenario.agent;

import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;

/** The risk from warm water. It takes its part of {@code spawning.preSpawnMortality}. */
public record Heat(
    Place place,
    @Key(
            value = "The degree-days at which fish start to die",
            range = Range.NOT_NEGATIVE,
            otherwise = "450")
        double onset,
    @Key(
            value = "The degree-days at which the risk is highest",
            range = Range.POSITIVE,
            otherwise = "800")
        double lethal,
    @Key(
            value = "Degree-days count the degrees above this, in °C",
            range = Range.CELSIUS,
            otherwise = "0")
        double above) {

  public Heat {
    if (lethal <= onset) {
      throw place.error("put \"lethal\" above \"onset\".");
    }
  }

  /** The risk by so many degree-days, before it is scaled to the stock's mortality. */
  public double risk(double degreeDays) {
    double along = Range.PROPORTION.cut((degreeDays - onset) / (lethal - onset));
    return along * along;
  }
}
