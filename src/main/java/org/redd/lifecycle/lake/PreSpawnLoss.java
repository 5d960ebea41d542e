package org.redd.lifecycle.lake;

import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.stock.Stock;

/** Some adults die while they wait in the lake (Korman & Grout 2008, equation 8). */
public final class PreSpawnLoss implements LifeProcess {
  private final Population population;
  private final Series mortality;

  public PreSpawnLoss(Population population, Stock stock, Environment environment) {
    this.population = population;
    mortality = environment.series(stock.spawning().preSpawnMortality());
  }

  @Override
  public Phase phase() {
    return Phase.PRE_SPAWN_LOSS;
  }

  @Override
  public void step(int year) {
    population.survive(Stage.HOLDING, 1 - mortality.in(year));
  }
}
