package org.redd.scenario.stock;

import java.util.Map;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;

/** A rare event that kills a share of the fish in some stages, all in the same calendar year. */
public record Catastrophe(
    Place place,
    @Key(value = "The chance that it strikes in a year", range = Range.PROPORTION) Rate frequency,
    @Key(value = "The share that it kills, by stage", range = Range.PROPORTION)
        Map<Victims, Rate> severity) {

  /** The fish that a catastrophe can strike. */
  public enum Victims {
    EGGS,
    FRY,
    SMOLTS,
    OCEAN,
    ADULTS,
    HATCHERY
  }
}
