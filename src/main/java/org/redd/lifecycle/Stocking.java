package org.redd.lifecycle;

import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Stock;
import org.redd.scenario.StockType;

/** Releases clipped fed fry, spawned the autumn before in a hatchery outside the model. */
final class Stocking implements LifeProcess {
  private final Population population;
  private final Series fedFry;
  private final double femaleShare;

  Stocking(Population population, Stock stock, Stock.Stocking stocking, Environment environment) {
    this.population = population;
    fedFry = environment.series(stocking.fedFry());
    femaleShare = stock.spawning().femaleShare();
  }

  @Override
  public Phase phase() {
    return Phase.STOCKING;
  }

  @Override
  public void step(int year) {
    population.add(Stage.FED_FRY, year - 1, StockType.HATCHERY, fedFry.in(year), femaleShare);
  }
}
