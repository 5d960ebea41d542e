package org.redd.lifecycle.lake;

import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.Fate;
import org.redd.population.Population;
import org.redd.population.Stage;

/** The lake rears only so many smolts, wild and released as fry alike. The rest are thinned out. */
public final class LakeCapacity implements LifeProcess {
  private final Population population;
  private final Series capacity;

  public LakeCapacity(Population population, Series capacity) {
    this.population = population;
    this.capacity = capacity;
  }

  @Override
  public Phase phase() {
    return Phase.LAKE_REARING;
  }

  @Override
  public void step(int year) {
    double excess = population.count(Stage.SMOLT) - population.atMost(capacity.in(year));
    population.pick(Stage.SMOLT, Population.ALL, excess).lose(Fate.REMOVED);
  }
}
