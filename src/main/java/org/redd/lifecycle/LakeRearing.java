package org.redd.lifecycle;

import org.redd.environment.Series;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Stock;

/**
 * Fry to smolt. The losses of the whole stay in the lake fall in the spring that the fish leave.
 */
final class LakeRearing implements LifeProcess {
  private final Population population;
  private final Stage stage;
  private final int smoltAge;
  private final Series survival;

  /** Rears the fish of one stage: released fry survive at a rate of their own. */
  LakeRearing(Population population, Stock stock, Stage stage, Series survival) {
    this.population = population;
    this.stage = stage;
    this.smoltAge = stock.lake().smoltAge();
    this.survival = survival;
  }

  @Override
  public Phase phase() {
    return Phase.LAKE_REARING;
  }

  @Override
  public void step(int year) {
    population.survive(stage, fry -> fry.ageIn(year) < smoltAge ? 1 : survival.in(year));
    population.move(stage, Stage.SMOLT, fry -> fry.ageIn(year) < smoltAge ? 0 : 1);
  }
}
