package org.redd.lifecycle.beach;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntFunction;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.NaturalFitness;
import org.redd.lifecycle.Phase;
import org.redd.population.Mothers;
import org.redd.population.Pairing;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.StockType;

/**
 * Each female that finds a male lays a Poisson number of eggs, and then all the spawners die. It is
 * the same on a beach and in a hatchery.
 */
public final class EggLaying implements LifeProcess {
  private final Population population;
  private final IntFunction<List<Mothers>> mating;
  private final Stage eggs;
  private final Series eggsPerFemale;
  private final NaturalFitness fitness;

  public EggLaying(
      Population population, Stock stock, Stage parents, Stage eggs, Series eggsPerFemale) {
    this.population = population;
    mating =
        parents == Stage.SPAWNER
            ? new MateFinding(population, stock)::spawn
            : year ->
                population
                    .reproduction()
                    .spawn(
                        parents,
                        year,
                        Pairing.managed(
                            stock.spawning().mating(), requireNonNull(stock.hatchery()).crosses()));
    this.eggs = eggs;
    fitness = NaturalFitness.of(stock);
    this.eggsPerFemale = eggsPerFemale;
  }

  @Override
  public Phase phase() {
    return Phase.SPAWNING;
  }

  @Override
  public void step(int year) {
    for (Mothers mothers : mating.apply(year)) {
      StockType type = eggs == Stage.EGG ? mothers.type().offspring() : StockType.HATCHERY;
      population
          .reproduction()
          .bear(
              mothers.surviving(fitness.onEggs(mothers)),
              eggs,
              type,
              mothers.count() * eggsPerFemale.in(year));
    }
  }
}
