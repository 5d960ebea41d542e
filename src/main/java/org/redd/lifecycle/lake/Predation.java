package org.redd.lifecycle.lake;

import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.stock.Stock;

/**
 * Juveniles that rear in the lake, wild and released alike, survive exp(-k P) among the P adult
 * predators of the year before they leave (Amos 2008, equations 1 and 2).
 */
public final class Predation implements LifeProcess {

  private final Population population;
  private final PredatorPopulation predators;
  private final Series predationRate;
  private final int smoltAge;

  public Predation(
      Population population, Stock stock, PredatorPopulation predators, Series predationRate) {
    this.population = population;
    this.predators = predators;
    this.predationRate = predationRate;
    smoltAge = stock.lake().smoltAge();
  }

  @Override
  public Phase phase() {
    return Phase.LAKE_REARING;
  }

  @Override
  public void step(int year) {
    double survival = StrictMath.exp(-predationRate.in(year) * predators.adults());
    for (Stage stage : Stage.REARING) {
      population.survive(stage, fish -> fish.ageIn(year) < smoltAge ? 1 : survival);
    }
  }
}
