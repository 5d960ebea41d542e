package org.redd.lifecycle.lake;

import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.lifecycle.StageChain;
import org.redd.population.Population;
import org.redd.population.Stage;

/**
 * The stages of adults, just before they spawn. Where they come on days of their own, the run's
 * size is not known until it is over. Each day's fish then get the room that earlier ones have
 * left, so that the season's survivors are those of the curve for the whole run.
 */
public final class AdultStages implements LifeProcess {
  private final Population population;
  private final StageChain chain;
  private int season = -1;
  private double earlier;

  public AdultStages(Population population, StageChain chain) {
    this.population = population;
    this.chain = chain;
  }

  @Override
  public Phase phase() {
    return Phase.PRE_SPAWN_LOSS;
  }

  @Override
  public void begin() {
    season = -1;
  }

  @Override
  public void step(int year) {
    if (year != season) {
      season = year;
      earlier = 0;
    }
    double today = population.count(Stage.HOLDING);
    population.survive(Stage.HOLDING, chain.in(year).survivalAfter(earlier, today));
    earlier += today;
  }
}
