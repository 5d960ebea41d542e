package org.redd.lifecycle.hatchery;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.FishGroup;
import org.redd.population.Ledger;
import org.redd.population.Population;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.scenario.stock.Broodstock;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.StockType;

/**
 * Takes adults at the fence (Korman & Grout 2008, equations 10 and 11). Each sex has its own share
 * of the limit, so that the hatchery gets pairs even when fish are few. A share that is not a whole
 * number of fish is rounded up or down at random, so it is right on average.
 *
 * <p>Where adults come on their own days, the take so far keeps up with the lesser of the share of
 * those that have come, and the limit times the part of the run that is over. So it is spread over
 * the run, and ends at what one day's take would be.
 */
public final class BroodstockTake implements LifeProcess {
  /** The season so far, for one sex. */
  private static final class Tally {
    double preferredCome;
    double preferredTaken;
    double taken;

    /** From 0 to 1. It is drawn once, so that many days' roundings add up to one. */
    double rounding;
  }

  private final Population population;
  private final Series share;
  private final Series limit;
  private final Broodstock.Clipped clipped;
  private final double femaleShare;
  private final Map<Sex, Tally> tallies = new EnumMap<>(Sex.class);
  private int yearTallied;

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
  public void begin() {
    tallies.clear();
  }

  @Override
  public void step(int year) {
    if (year != yearTallied) {
      tallies.clear();
      yearTallied = year;
    }
    if (population.count(Stage.HOLDING) > 0) {
      double females = population.atMost(limit.in(year) * femaleShare);
      take(Sex.FEMALE, year, females);
      take(Sex.MALE, year, population.atMost(limit.in(year)) - females);
    }
  }

  private void take(Sex sex, int year, double limitOfSex) {
    Predicate<FishGroup> ofSex = fish -> fish.sex() == sex;
    Predicate<FishGroup> preferred =
        ofSex.and(fish -> clipped == Broodstock.Clipped.ALIKE || fish.type() != StockType.HATCHERY);
    Tally tally = tallies.computeIfAbsent(sex, unused -> newTally());
    tally.preferredCome += population.count(Stage.HOLDING, preferred);
    double room = whole(limitOfSex * partOver(sex), tally) - tally.taken;
    double due = whole(share.in(year) * tally.preferredCome, tally) - tally.preferredTaken;
    population.collect(Stage.HOLDING, Stage.BROODSTOCK, preferred, Math.min(room, due));
    double preferredToday = population.count(Stage.BROODSTOCK, ofSex);
    if (clipped == Broodstock.Clipped.TO_FILL) {
      population.collect(
          Stage.HOLDING, Stage.BROODSTOCK, ofSex.and(preferred.negate()), room - preferredToday);
    }
    tally.preferredTaken += preferredToday;
    tally.taken += population.count(Stage.BROODSTOCK, ofSex);
  }

  /** The share of a sex's run that has reached the lake or been lost on the way. */
  private double partOver(Sex sex) {
    if (!ownDays()) {
      return 1;
    }
    Ledger ledger = population.ledger();
    double run =
        ledger.reached(Stage.RETURNING, sex)
            + ledger.reached(Stage.ESCAPEMENT, sex)
            - ledger.total(Stage.RETURNING, Ledger.Column.MOVED_ON, sex);
    double over = ledger.total(Stage.HOLDING, Ledger.Column.ADDED, sex);
    for (Stage stage : List.of(Stage.RETURNING, Stage.ESCAPEMENT)) {
      over +=
          ledger.total(stage, Ledger.Column.DIED, sex)
              + ledger.total(stage, Ledger.Column.CAUGHT, sex);
    }
    return over >= run ? 1 : over / run;
  }

  private Tally newTally() {
    Tally tally = new Tally();
    tally.rounding = ownDays() ? population.random().nextDouble() : 0;
    return tally;
  }

  /** A take of one day is left for the population to round, which may keep fractions of fish. */
  private double whole(double fish, Tally tally) {
    return ownDays() ? Math.floor(fish + tally.rounding) : fish;
  }

  private boolean ownDays() {
    return population.mechanisms().timing() != null;
  }
}
