package org.redd.lifecycle;

import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Stock;

/** A year at sea (Godbout et al. 2004, equations 4 and 5). Most of the loss is in the first. */
final class OceanSurvival implements LifeProcess {
  private final Population population;
  private final Series smoltSurvival;
  private final Series yearlySurvival;

  OceanSurvival(Population population, Stock stock, Environment environment) {
    this.population = population;
    smoltSurvival =
        environment.series(stock.ocean().smoltSurvival(), environment.springs().earlier(1));
    yearlySurvival = environment.series(stock.ocean().yearlySurvival(), environment.springs());
  }

  @Override
  public Phase phase() {
    return Phase.OCEAN_SURVIVAL;
  }

  @Override
  public void step(int year) {
    population.survive(Stage.OCEAN, fish -> yearlySurvival.in(year));
    population.pass(Stage.POST_SMOLT, Stage.OCEAN, fish -> smoltSurvival.in(year - 1));
  }
}
