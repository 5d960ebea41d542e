package org.redd.lifecycle.hatchery;

import java.util.function.Predicate;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.FishGroup;
import org.redd.population.Population;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.scenario.stock.Broodstock;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.StockType;

/**
 * Takes adults at the fence (Korman & Grout 2008, equations 10 and 11). Each sex has its own share
 * of the limit, so that the hatchery gets pairs even when fish are few. A share that is not a whole
 * number of fish is rounded up or down at random, so it is right on average. Where adults come on
 * their own days, each day has its share of what is left of the limit, so the take is spread over
 * the run.
 */
public final class BroodstockTake implements LifeProcess {
  private final Population population;
  private final Series share;
  private final Series limit;
  private final Broodstock.Clipped clipped;
  private final double femaleShare;

  public BroodstockTake(
      Population population, Stock stock, Broodstock broodstock, Environment environment) {
    this.population = population;
    share = environment.series(broodstock.share());
    limit = environment.series(broodstock.limit());
    clipped = broodstock.clipped();
    femaleShare = stock.spawning().femaleShare();
  }

  @Override
  public Phase phase() {
    return Phase.BROODSTOCK_TAKE;
  }

  @Override
  public void step(int year) {
    double here = population.count(Stage.HOLDING);
    if (here > 0) {
      double toCome = population.alive(Stage.RETURNING) + population.alive(Stage.ESCAPEMENT);
      double females = population.atMost(limit.in(year) * femaleShare);
      double males = population.atMost(limit.in(year)) - females;
      take(Sex.FEMALE, year, left(Sex.FEMALE, females) * (here / (here + toCome)));
      take(Sex.MALE, year, left(Sex.MALE, males) * (here / (here + toCome)));
    }
  }

  private double left(Sex sex, double limitOfSex) {
    return limitOfSex - population.ledger().reached(Stage.BROODSTOCK, sex);
  }

  private void take(Sex sex, int year, double most) {
    Predicate<FishGroup> ofSex = fish -> fish.sex() == sex;
    Predicate<FishGroup> preferred =
        ofSex.and(fish -> clipped == Broodstock.Clipped.ALIKE || fish.type() != StockType.HATCHERY);
    population.collect(
        Stage.HOLDING,
        Stage.BROODSTOCK,
        preferred,
        Math.min(most, share.in(year) * population.count(Stage.HOLDING, preferred)));
    if (clipped == Broodstock.Clipped.TO_FILL) {
      population.collect(
          Stage.HOLDING,
          Stage.BROODSTOCK,
          ofSex.and(preferred.negate()),
          most - population.count(Stage.BROODSTOCK, ofSex));
    }
  }
}
