package org.redd.lifecycle;

import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Stock;

/** Some adults die while they wait in the lake. The rest reach the beach. */
final class PreSpawnLoss implements LifeProcess {
  private final Population population;
  private final Series mortality;

  PreSpawnLoss(Population population, Stock stock, Environment environment) {
    this.population = population;
    mortality = environment.series(stock.spawning().preSpawnMortality());
  }

  @Override
  public Phase phase() {
    return Phase.PRE_SPAWN_LOSS;
  }

  @Override
  public void step(int year) {
    population.pass(Stage.HOLDING, Stage.SPAWNER, adults -> 1 - mortality.in(year));
  }
}
