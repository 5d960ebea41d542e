package org.redd.lifecycle;

import org.jspecify.annotations.Nullable;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Stock;

/** A share of each age at sea matures and turns for home. */
final class Maturation implements LifeProcess {
  private final Population population;
  private final int smoltAge;
  private final @Nullable Series[] shareByAge;

  Maturation(Population population, Stock stock, Environment environment) {
    this.population = population;
    smoltAge = stock.lake().smoltAge();
    shareByAge = new Series[stock.ocean().oldestAge() + 1];
    stock
        .ocean()
        .maturity()
        .forEach(
            (age, share) ->
                shareByAge[age] =
                    environment.series(share, environment.years().earlier(age - smoltAge)));
  }

  @Override
  public Phase phase() {
    return Phase.MATURATION;
  }

  @Override
  public void step(int year) {
    population.move(
        Stage.OCEAN,
        Stage.RETURNING,
        fish -> {
          Series share = shareByAge[fish.ageIn(year)];
          return share == null ? 0 : share.in(fish.broodYear() + smoltAge);
        });
  }
}
