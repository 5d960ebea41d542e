package org.redd.lifecycle.lake;

import static java.util.Objects.requireNonNull;

import java.util.OptionalInt;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redd.environment.DailySeries;
import org.redd.environment.Series;
import org.redd.environment.StockWater;
import org.redd.lifecycle.outlet.Migration;
import org.redd.lifecycle.outlet.MouthWaiting;
import org.redd.scenario.agent.Heat;

/**
 * An adult gathers degree-days from entering the river until it is ripe: the river's on the way up,
 * then those of the lake's cold water. Its risk of dying by D degree-days is k ((D - onset) /
 * (lethal - onset))², from the onset to the lethal sum (Mathes 2009; the curve between is assumed).
 *
 * <p>Heat is part of the year's pre-spawn mortality M. If the curve alone kills a share R under
 * reference conditions, k = min(1, M / R), and fish survive the other causes at (1 - M) / (1 - k
 * R). Reference conditions then give M, and an earlier run or warmer water gives more.
 */
public final class HeatExposure {
  private final Heat heat;
  private final DailySeries river;
  private final DailySeries lake;
  private final Series mortality;
  private final Migration migration;
  private final @Nullable MouthWaiting waiting;
  private final DegreeDays degreeDays;

  /** R. It is found on first use, as a check of the scenario has no need of it. */
  private double referenceRisk = Double.NaN;

  public HeatExposure(
      Heat heat,
      StockWater water,
      Series mortality,
      Migration migration,
      @Nullable MouthWaiting waiting) {
    this.heat = heat;
    river = requireNonNull(water.river());
    lake = requireNonNull(water.lake());
    this.mortality = mortality;
    this.migration = migration;
    this.waiting = waiting;
    degreeDays = new DegreeDays(heat.above(), migration.daysInRiver());
  }

  /** Sums up the year's water. */
  public void prepare(int year) {
    degreeDays.read(river, lake, year);
  }

  /** The degree-days of a fish that entered the river on one day, by the start of another. */
  public double degreeDays(int riverDay, int day) {
    return degreeDays.between(riverDay, day);
  }

  /** The day on which a fish dies of heat, if it does before it is ripe. */
  public OptionalInt dayOfDeath(int year, int riverDay, int ripeDay, UniformRandomProvider random) {
    double tolerance = random.nextDouble() / scale(year);
    int last = Math.max(ripeDay, riverDay + migration.daysInRiver());
    if (!(heat.risk(degreeDays(riverDay, last)) > tolerance)) {
      return OptionalInt.empty();
    }
    int day = riverDay;
    while (heat.risk(degreeDays(riverDay, day)) <= tolerance) {
      day++;
    }
    return OptionalInt.of(day);
  }

  /** Survival from the year's other causes of pre-spawn death. */
  public double otherSurvival(int year) {
    double ofHeat = scale(year) * referenceRisk();
    return ofHeat >= 1 ? 1 : (1 - mortality.in(year)) / (1 - ofHeat);
  }

  private double scale(int year) {
    return referenceRisk() <= mortality.in(year) ? 1 : mortality.in(year) / referenceRisk();
  }

  private double referenceRisk() {
    if (Double.isNaN(referenceRisk)) {
      DailySeries usualRiver = river.reference();
      DailySeries usualLake = lake.reference();
      DailySeries usualFlow = waiting == null ? null : waiting.referenceFlow();
      DegreeDays sums = new DegreeDays(heat.above(), migration.daysInRiver());
      Mean mean = new Mean();
      int year = 0;
      for (Migration.ReferenceFish fish : migration.referenceFish(usualRiver.years())) {
        if (fish.year() != year) {
          year = fish.year();
          sums.read(usualRiver, usualLake, year);
        }
        int up =
            waiting == null || usualFlow == null
                ? fish.mouthDay()
                : waiting.dayUp(usualFlow, year, fish.mouthDay());
        if (up != MouthWaiting.NO_DAY) {
          mean.increment(
              heat.risk(sums.between(up, Math.max(fish.ripeDay(), up + migration.daysInRiver()))));
        }
      }
      referenceRisk = mean.getN() == 0 ? 0 : mean.getResult();
    }
    return referenceRisk;
  }
}
