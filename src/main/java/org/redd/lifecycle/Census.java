package org.redd.lifecycle;

import java.util.function.DoubleSupplier;
import org.redd.population.Population;
import org.redd.scenario.Quantity;

/** Counts the fish of every age in June. Only an agent's late eggs can be among them. */
public final class Census implements LifeProcess {
  private final Population population;
  private final DoubleSupplier unseen;

  /**
   * The census of one stock.
   *
   * @param unseen fish that are alive but have yet to reach the stage at which a curve counts them
   */
  public Census(Population population, DoubleSupplier unseen) {
    this.population = population;
    this.unseen = unseen;
  }

  @Override
  public Phase phase() {
    return Phase.STOCKING;
  }

  @Override
  public Turn turn() {
    return Turn.LAST;
  }

  @Override
  public void step(int year) {
    population.ledger().note(Quantity.FISH_ALIVE, population.count() + unseen.getAsDouble());
  }
}
