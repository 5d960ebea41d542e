package org.redd.lifecycle.lake;

import org.jspecify.annotations.Nullable;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.Population;
import org.redd.population.Stage;

/**
 * Some adults die while they wait in the lake (Korman & Grout 2008, equation 8).
 *
 * @param heat has already taken its part of the mortality, if there is any
 */
public record PreSpawnLoss(Population population, Series mortality, @Nullable HeatExposure heat)
    implements LifeProcess {
  @Override
  public Phase phase() {
    return Phase.PRE_SPAWN_LOSS;
  }

  @Override
  public void step(int year) {
    population.survive(
        Stage.HOLDING, heat == null ? 1 - mortality.in(year) : heat.otherSurvival(year));
  }
}
