package org.redd.lifecycle.ocean;

import java.util.function.Predicate;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.Fate;
import org.redd.population.FishGroup;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.stock.Ocean;
import org.redd.scenario.stock.Stock;

/**
 * Thins the fish old enough to mature down to a limit (Godbout et al. 2004, section 3.2.3). When
 * the limit counts females, males run the same risk, which keeps the sex ratio.
 */
public final class CeilingThinning implements LifeProcess {
  private final Population population;
  private final Series limit;
  private final boolean countsMales;
  private final int youngestAge;

  public CeilingThinning(
      Population population, Stock stock, Ocean.Ceiling ceiling, Environment environment) {
    this.population = population;
    limit = environment.series(ceiling.limit());
    countsMales = ceiling.counts() == Ocean.Counts.ALL;
    youngestAge = stock.ocean().youngestAge();
  }

  @Override
  public Phase phase() {
    return Phase.CEILING;
  }

  @Override
  public void step(int year) {
    if (!countsMales) {
      population.separateSexes(Stage.OCEAN, fish -> fish.ageIn(year) >= youngestAge);
    }
    Predicate<FishGroup> counted =
        fish -> fish.ageIn(year) >= youngestAge && (countsMales || fish.isFemale());
    double present = population.count(Stage.OCEAN, counted);
    double excess = present - population.atMost(limit.in(year));
    if (excess > 0) {
      population.pick(Stage.OCEAN, counted, excess).lose(Fate.REMOVED);
      population.lose(
          Stage.OCEAN,
          Fate.REMOVED,
          fish -> fish.ageIn(year) >= youngestAge && !counted.test(fish) ? excess / present : 0);
    }
  }
}
