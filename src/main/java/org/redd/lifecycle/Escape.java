package org.redd.lifecycle;

import org.redd.population.Population;
import org.redd.population.Stage;

/** The fish that no fishery has caught reach the outlet. */
final class Escape implements LifeProcess {
  private final Population population;

  Escape(Population population) {
    this.population = population;
  }

  @Override
  public Phase phase() {
    return Phase.FISHERY;
  }

  @Override
  public void step(int year) {
    population.move(Stage.RETURNING, Stage.ESCAPEMENT, fish -> 1);
  }
}
