package org.redd.lifecycle.hatchery;

import org.jspecify.annotations.Nullable;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.Population;
import org.redd.population.Sex;
import org.redd.scenario.stock.Broodstock;
import org.redd.scenario.stock.Stock;

/**
 * The adults that a hatchery wants: those that its release target needs, within its limit. The
 * sexes are in the stock's own ratio. For whole fish a need is rounded up, and a limit down.
 */
final class BroodSize {
  /** More than any run, for a need that no number of fish could meet. */
  private static final double ALL_FISH = 1e15;

  private final Population population;
  private final @Nullable Series limit;
  private final @Nullable ReleaseTarget target;
  private final double femaleShare;

  BroodSize(Population population, Stock stock, Broodstock broodstock, Environment environment) {
    this.population = population;
    limit = environment.seriesIfGiven(broodstock.limit());
    target = ReleaseTarget.of(stock.hatchery(), environment);
    femaleShare = stock.spawning().femaleShare();
  }

  double of(Sex sex, int year) {
    return Math.min(needed(sex, year), allowed(sex, year));
  }

  private double needed(Sex sex, int year) {
    if (target == null) {
      return ALL_FISH;
    }
    double females = Math.min(ALL_FISH, target.females(year));
    double fish = sex == Sex.FEMALE ? females : females * (1 - femaleShare) / femaleShare;
    double fewer = population.atMost(fish);
    return fewer < fish ? fewer + 1 : fewer;
  }

  private double allowed(Sex sex, int year) {
    if (limit == null) {
      return ALL_FISH;
    }
    double females = population.atMost(limit.in(year) * femaleShare);
    return sex == Sex.FEMALE ? females : population.atMost(limit.in(year)) - females;
  }
}
