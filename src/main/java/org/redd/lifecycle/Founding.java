package org.redd.lifecycle;

import org.redd.population.Population;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.scenario.stock.Stock;

/**
 * Places the fish that are alive on 1 June of the first year, each in the stage its age implies.
 */
public final class Founding implements LifeProcess {
  private final Population population;
  private final Stock stock;

  public Founding(Population population, Stock stock) {
    this.population = population;
    this.stock = stock;
  }

  @Override
  public Phase phase() {
    return Phase.START;
  }

  @Override
  public void step(int year) {
    stock
        .initial()
        .forEach(
            (type, fish) -> {
              fish.females()
                  .forEach(
                      (age, count) ->
                          population
                              .additions()
                              .found(stage(age), year - age, type, Sex.FEMALE, count));
              fish.malesByAge()
                  .forEach(
                      (age, count) ->
                          population
                              .additions()
                              .found(stage(age), year - age, type, Sex.MALE, count));
            });
  }

  private Stage stage(int age) {
    int smoltAge = stock.lake().smoltAge();
    return age < smoltAge ? Stage.FRY : age == smoltAge ? Stage.POST_SMOLT : Stage.OCEAN;
  }
}
