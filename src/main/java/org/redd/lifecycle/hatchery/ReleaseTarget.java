package org.redd.lifecycle.hatchery;

import org.jspecify.annotations.Nullable;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.scenario.stock.Hatchery;
import org.redd.scenario.value.Rate;

/**
 * Works back from the fish that a hatchery means to release to the fry, eggs and females that it
 * needs. Staff are taken to know each brood's fecundity and survival. Every year is a brood year.
 */
final class ReleaseTarget {
  private final Series unfedFry;
  private final Series fedFry;
  private final Series smolts;
  private final Series eggsPerFemale;
  private final Series eggSurvival;
  private final Series feedingSurvival;
  private final Series captiveEggs;
  private final double rearingSurvival;
  private final int lastYear;

  private ReleaseTarget(Hatchery hatchery, Hatchery.Releases target, Environment environment) {
    unfedFry = environment.series(target.unfedFry());
    fedFry = environment.series(target.fedFry());
    smolts = environment.series(target.smolts());
    eggsPerFemale = environment.series(hatchery.eggsPerFemale());
    eggSurvival = environment.series(hatchery.eggSurvival());
    feedingSurvival = environment.series(hatchery.feedingSurvival());
    Hatchery.Captive captive = hatchery.captive();
    captiveEggs =
        environment.series(
            captive == null ? new Rate.Constant(hatchery.place(), 0) : captive.eggs());
    rearingSurvival = hatchery.rearingSurvival();
    lastYear = environment.years().last();
  }

  /** Null unless there is a hatchery with a target. */
  static @Nullable ReleaseTarget of(@Nullable Hatchery hatchery, Environment environment) {
    return hatchery == null || hatchery.releaseTarget() == null
        ? null
        : new ReleaseTarget(hatchery, hatchery.releaseTarget(), environment);
  }

  double unfedFry(int year) {
    return unfedFry.in(year);
  }

  double fedFry(int year) {
    return fedFry.in(year);
  }

  double fryToRear(int year) {
    return before(smolts.in(year), rearingSurvival);
  }

  double fryToFeed(int year) {
    return before(fedFry(year) + fryToRear(year), feedingSurvival.in(Math.min(year + 1, lastYear)));
  }

  double fryToHatch(int year) {
    return unfedFry(year) + fryToFeed(year);
  }

  /** Infinite in a year when no eggs would survive. */
  double females(int year) {
    double eggs = before(fryToHatch(year), eggSurvival.in(year));
    return before(eggs + captiveEggs.in(year), eggsPerFemale.in(year));
  }

  private static double before(double after, double yield) {
    return after > 0 ? after / yield : 0;
  }
}
