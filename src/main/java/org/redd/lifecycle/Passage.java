package org.redd.lifecycle;

import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Stock;

/** Fish go through the outlet, smolts down and adults up, and some die on the way. */
final class Passage implements LifeProcess {
  private final Population population;
  private final Phase phase;
  private final Stage from;
  private final Stage to;
  private final Series survival;

  private Passage(Population population, Phase phase, Stage from, Stage to, Series survival) {
    this.population = population;
    this.phase = phase;
    this.from = from;
    this.to = to;
    this.survival = survival;
  }

  static Passage ofSmolts(Population population, Stock stock, Environment environment) {
    Series survival = environment.series(stock.outlet().smoltSurvival(), environment.springs());
    return new Passage(population, Phase.SMOLT_PASSAGE, Stage.SMOLT, Stage.POST_SMOLT, survival);
  }

  static Passage ofAdults(Population population, Stock stock, Environment environment) {
    Series survival = environment.series(stock.outlet().adultSurvival());
    return new Passage(population, Phase.OUTLET_PASSAGE, Stage.ESCAPEMENT, Stage.HOLDING, survival);
  }

  @Override
  public Phase phase() {
    return phase;
  }

  @Override
  public void step(int year) {
    population.pass(from, to, fish -> survival.in(year));
  }
}
