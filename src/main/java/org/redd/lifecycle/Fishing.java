package org.redd.lifecycle;

import java.util.List;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.Fate;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Fishery;
import org.redd.scenario.HarvestRule;

/** A fishery catches each returning fish of its stocks with the same probability. */
final class Fishing implements LifeProcess {
  private final List<Population> populations;
  private final Series rate;

  Fishing(List<Population> populations, Fishery fishery, Environment environment) {
    this.populations = populations;
    rate = environment.series(((HarvestRule.FixedRate) fishery.harvest()).rate());
  }

  @Override
  public Phase phase() {
    return Phase.FISHERY;
  }

  @Override
  public void step(int year) {
    for (Population population : populations) {
      population.lose(Stage.RETURNING, Fate.CAUGHT, fish -> rate.in(year));
    }
  }
}
