package org.redd.lifecycle;

import java.util.List;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.Fate;
import org.redd.population.Mothers;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Stock;

/**
 * Each female that finds a male lays a Poisson number of eggs, and then all the spawners die. An
 * egg's stock type follows from its mother's.
 */
final class Spawning implements LifeProcess {
  private final Population population;
  private final Series eggsPerFemale;
  private final double femaleShare;

  Spawning(Population population, Stock stock, Environment environment) {
    this.population = population;
    eggsPerFemale = environment.series(stock.spawning().eggsPerFemale());
    femaleShare = stock.spawning().femaleShare();
  }

  @Override
  public Phase phase() {
    return Phase.SPAWNING;
  }

  @Override
  public void step(int year) {
    List<Mothers> mated = population.mate(Stage.SPAWNER, year);
    for (Mothers mothers : mated) {
      double eggs = mothers.count() * eggsPerFemale.in(year);
      population.bear(mothers, Stage.EGG, mothers.type().offspring(), eggs, femaleShare);
    }
    population.lose(Stage.SPAWNER, mated.isEmpty() ? Fate.DIED : Fate.SPAWNED, spawners -> 1);
  }
}
