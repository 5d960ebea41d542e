package org.redd.lifecycle.hatchery;

import java.util.List;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.Population;
import org.redd.population.Stage;

/**
 * Only a share of hatchery fish are marked. Nobody looks for a mark in a fish's first year at sea,
 * so which fish have one is settled at the end of it. Older founders take the first year's share.
 */
public final class Marking {
  private Marking() {}

  /** These steps must come after the founding and before the year's survival at sea. */
  public static List<LifeProcess> of(Population population, Series rate) {
    return List.of(
        LifeProcess.at(Phase.START, year -> population.mark(Stage.OCEAN, rate.in(year))),
        LifeProcess.at(
            Phase.OCEAN_SURVIVAL, year -> population.mark(Stage.POST_SMOLT, rate.in(year - 1))));
  }
}
