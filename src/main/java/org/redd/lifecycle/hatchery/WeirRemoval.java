package org.redd.lifecycle.hatchery;

import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.Fate;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;

/** A weir keeps a share of the marked adults off the spawning grounds, once brood are taken. */
public record WeirRemoval(Population population, Series share) implements LifeProcess {
  @Override
  public Phase phase() {
    return Phase.BROODSTOCK_TAKE;
  }

  @Override
  public void step(int year) {
    double before = population.count(Stage.HOLDING);
    population.lose(Stage.HOLDING, Fate.REMOVED, fish -> fish.isMarked() ? share.in(year) : 0);
    population.ledger().addToNote(Quantity.WEIR_REMOVALS, before - population.count(Stage.HOLDING));
  }
}
