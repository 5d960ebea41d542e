package org.redd.lifecycle.ocean;

import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.value.Rate;

/** A share of each age matures: at sea they turn for home, and in captivity they ripen. */
public final class Maturation implements LifeProcess {
  private final Population population;
  private final Stage immature;
  private final Stage mature;
  private final int indexAge;
  private final @Nullable Series[] shareByAge;

  /**
   * Maturation from one stage into another.
   *
   * @param indexAge a cohort takes its shares from the year in which it was this old
   */
  public Maturation(
      Population population,
      Stage immature,
      Stage mature,
      Map<Integer, Rate> shares,
      int indexAge,
      Environment environment) {
    this.population = population;
    this.immature = immature;
    this.mature = mature;
    this.indexAge = indexAge;
    shareByAge = new Series[Collections.max(shares.keySet()) + 1];
    shares.forEach(
        (age, share) ->
            shareByAge[age] =
                environment.series(share, environment.years().earlier(age - indexAge)));
  }

  @Override
  public Phase phase() {
    return Phase.MATURATION;
  }

  @Override
  public void step(int year) {
    population.move(
        immature,
        mature,
        fish -> {
          Series share = shareByAge[fish.ageIn(year)];
          return share == null ? 0 : share.in(fish.broodYear() + indexAge);
        });
  }
}
