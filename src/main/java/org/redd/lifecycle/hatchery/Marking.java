package org.redd.lifecycle.hatchery;

import java.util.List;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.FishGroup;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;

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

  /** Counts the marks on the spawning grounds. It must come after the adults' arrival there. */
  public static LifeProcess survey(Population population) {
    return LifeProcess.at(
        Phase.BEACH_ARRIVAL,
        year ->
            population
                .ledger()
                .addToNote(
                    Quantity.MARKED_SPAWNERS,
                    population.count(Stage.SPAWNER, FishGroup::isMarked)));
  }
}
