package org.redd.lifecycle.lake;

import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.stock.Stock;

/**
 * Fry to smolt. The losses of the whole stay in the lake fall in the spring that the fish leave.
 */
public final class LakeRearing implements LifeProcess {
  private final Population population;
  private final Stage stage;
  private final int smoltAge;
  private final Series survival;

  /** Rears the fish of one stage: released fry survive at a rate of their own. */
  public LakeRearing(Population population, Stock stock, Stage stage, Series survival) {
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
