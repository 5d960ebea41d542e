package org.redd.lifecycle;

import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.Fate;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Stock;

/**
 * Some adults die while they wait in the lake. The rest reach the beach, where they count as none
 * if they are under the extinction floor (Korman & Grout 2008, equations 8 and 9).
 */
final class PreSpawnLoss implements LifeProcess {
  private final Population population;
  private final Series mortality;
  private final Series floor;

  PreSpawnLoss(Population population, Stock stock, Environment environment) {
    this.population = population;
    mortality = environment.series(stock.spawning().preSpawnMortality());
    floor = environment.series(stock.spawning().extinctionFloor());
  }

  @Override
  public Phase phase() {
    return Phase.PRE_SPAWN_LOSS;
  }

  @Override
  public void step(int year) {
    population.pass(Stage.HOLDING, Stage.SPAWNER, adults -> 1 - mortality.in(year));
    if (population.count(Stage.SPAWNER, Population.ALL) < floor.in(year)) {
      population.lose(Stage.SPAWNER, Fate.REMOVED, spawners -> 1);
    }
  }
}
