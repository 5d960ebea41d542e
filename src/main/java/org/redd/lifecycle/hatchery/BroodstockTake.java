package org.redd.lifecycle.hatchery;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.Fate;
import org.redd.population.FishGroup;
import org.redd.population.Ledger;
import org.redd.population.Population;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.stock.Broodstock;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.StockType;

/**
 * Takes adults for a brood of size B (Korman & Grout 2008, equations 10 and 11; salmonMSE). Of the
 * U unmarked fish within reach it takes min(share U, pnobTarget B), and marked fish may fill the
 * rest. Each sex has its own part of B, so that the hatchery gets pairs even when fish are few. A
 * share that is not a whole number of fish is rounded at random, so it is right on average.
 *
 * <p>Fish that swim into the hatchery are held there with the brood. When the run is over, those
 * that are not needed are removed.
 *
 * <p>Where adults come on their own days, B is multiplied by the part of the run that is over. So
 * the take is spread over the run, and ends at what one day's take would be.
 */
public final class BroodstockTake implements LifeProcess {
  /** Fractions of fish may miss a target by this share of it, from rounding error alone. */
  private static final double ROUNDING_ERROR = 1e-9;

  /** The season so far, for one sex. Preferred fish are the unmarked, or all if taken alike. */
  private static final class Tally {
    double preferredCome;
    double preferredTaken;
    double taken;

    /** Those that swam into the hatchery, and how many of the preferred ones count as taken. */
    double preferredHeld;

    double preferredKept;
    double othersHeld;

    /** From 0 to 1. It is drawn once, so that many days' roundings add up to one. */
    double rounding;
  }

  private final Population population;
  private final BroodSize size;
  private final Series share;
  private final @Nullable Series pnobTarget;
  private final @Nullable Series hatcheryReturn;
  private final Predicate<FishGroup> preferred;
  private final boolean fills;
  private final Map<Sex, Tally> tallies = new EnumMap<>(Sex.class);
  private int yearTallied;

  private BroodstockTake(
      Population population, Stock stock, Broodstock broodstock, Environment environment) {
    this.population = population;
    size = new BroodSize(population, stock, broodstock, environment);
    share = environment.series(broodstock.share());
    pnobTarget = environment.seriesIfGiven(broodstock.pnobTarget());
    hatcheryReturn = environment.seriesIfGiven(broodstock.hatcheryReturn());
    boolean alike = broodstock.clipped() == Broodstock.Clipped.ALIKE;
    preferred = fish -> alike || !fish.isMarked();
    fills = broodstock.clipped() == Broodstock.Clipped.TO_FILL;
  }

  /** These steps must come before the hatchery spawns. */
  public static List<LifeProcess> of(
      Population population, Stock stock, Broodstock broodstock, Environment environment) {
    BroodstockTake take = new BroodstockTake(population, stock, broodstock, environment);
    return stock.hasManagedHatchery()
        ? List.of(
            take, LifeProcess.at(take.ownDays() ? Phase.SPAWNING : take.phase(), take::closeSeason))
        : List.of(take);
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
      if (hatcheryReturn != null) {
        population.collect(
            Stage.HOLDING,
            Stage.BROODSTOCK,
            fish -> homesToHatchery(fish) ? hatcheryReturn.in(year) : 0);
      }
      take(Sex.FEMALE, year);
      take(Sex.MALE, year);
    }
  }

  private void take(Sex sex, int year) {
    Predicate<FishGroup> ofSex = fish -> fish.sex() == sex;
    Predicate<FishGroup> atFence =
        ofSex.and(fish -> hatcheryReturn == null || !homesToHatchery(fish));
    Tally tally = tallies.computeIfAbsent(sex, unused -> newTally());
    double held = hatcheryReturn == null ? 0 : inHatchery(ofSex.and(preferred));
    tally.preferredHeld += held;
    tally.othersHeld += hatcheryReturn == null ? 0 : inHatchery(ofSex.and(preferred.negate()));
    double today = held + population.count(Stage.HOLDING, atFence.and(preferred));
    tally.preferredCome += today;

    double broodSoFar = size.of(sex, year) * partOver(sex);
    double room = whole(broodSoFar, tally) - tally.taken;
    double wanted =
        Math.min(share.in(year) * tally.preferredCome, preferredPart(year) * broodSoFar);
    double due = Math.min(room, whole(wanted, tally) - tally.preferredTaken);
    // Staff cannot tell the unmarked hatchery fish that they hold from those at the fence.
    double kept = held > 0 ? population.about(Math.min(1, Math.max(0, due) / today) * held) : 0;
    double taken = kept + collect(atFence.and(preferred), due - kept);
    tally.preferredKept += kept;
    tally.preferredTaken += taken;
    tally.taken += taken;
    if (fills && hatcheryReturn == null) {
      // Room is left for unmarked fish that are due, and may come on a later day.
      tally.taken +=
          collect(ofSex.and(preferred.negate()), room - (ownDays() ? Math.max(due, taken) : taken));
    }
  }

  /**
   * Removes the fish that are held and not needed, and notes whether the pNOB target was missed.
   */
  private void closeSeason(int year) {
    double before = population.count(Stage.BROODSTOCK);
    boolean tooFewUnmarked = false;
    for (Sex sex : Sex.values()) {
      Tally tally = tallies.getOrDefault(sex, new Tally());
      if (hatcheryReturn != null) {
        removeSurplus(sex, tally, fills ? size.of(sex, year) - tally.taken : 0);
      }
      tooFewUnmarked |=
          isShort(share.in(year) * tally.preferredCome, preferredPart(year) * size.of(sex, year));
    }
    Ledger ledger = population.ledger();
    if (hatcheryReturn != null) {
      ledger.note(Quantity.HATCHERY_SURPLUS, before - population.count(Stage.BROODSTOCK));
    }
    if (pnobTarget != null) {
      ledger.note(Quantity.PNOB_TARGET_MISSED, tooFewUnmarked ? 1 : 0);
    }
  }

  private void removeSurplus(Sex sex, Tally tally, double room) {
    Predicate<FishGroup> held = fish -> fish.sex() == sex && homesToHatchery(fish);
    if (room <= 0 && tally.preferredKept == 0) {
      // In one pass, so that the ledger is left with exactly none.
      population.lose(Stage.BROODSTOCK, Fate.REMOVED, fish -> held.test(fish) ? 1 : 0);
      return;
    }
    population
        .pick(Stage.BROODSTOCK, held.and(preferred), tally.preferredHeld - tally.preferredKept)
        .lose(Fate.REMOVED);
    population
        .pick(Stage.BROODSTOCK, held.and(preferred.negate()), tally.othersHeld - room)
        .lose(Fate.REMOVED);
  }

  /** Returns how many it got. */
  private double collect(Predicate<FishGroup> which, double fish) {
    double before = inHatchery(which);
    population.pick(Stage.HOLDING, which, fish).collect(Stage.BROODSTOCK);
    return inHatchery(which) - before;
  }

  /** While adults come on their own days, this sees only today's. */
  private double inHatchery(Predicate<FishGroup> which) {
    return population.count(Stage.BROODSTOCK, which);
  }

  private double preferredPart(int year) {
    return pnobTarget == null ? 1 : pnobTarget.in(year);
  }

  private static boolean homesToHatchery(FishGroup fish) {
    return fish.type() == StockType.HATCHERY && !fish.isForeign();
  }

  private static boolean isShort(double fish, double target) {
    return fish < target * (1 - ROUNDING_ERROR);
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
