package org.redd.lifecycle;

import static java.util.Objects.requireNonNull;

import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Stock;

/** Egg to fry: last autumn's eggs emerge, at their brood year's survival. */
final class Incubation implements LifeProcess {
  private final Population population;
  private final Series eggSurvival;

  Incubation(Population population, Stock stock, Environment environment) {
    this.population = population;
    eggSurvival =
        environment.series(
            requireNonNull(stock.spawning().eggSurvival()), environment.springs().earlier(1));
  }

  @Override
  public Phase phase() {
    return Phase.EMERGENCE;
  }

  @Override
  public void step(int year) {
    population.pass(Stage.EGG, Stage.FRY, eggs -> eggSurvival.in(eggs.broodYear()));
  }
}
