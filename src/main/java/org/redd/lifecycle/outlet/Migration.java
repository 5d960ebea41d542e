package org.redd.lifecycle.outlet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.redd.genetics.Trait;
import org.redd.lifecycle.DailyBatches;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.lifecycle.Timetable;
import org.redd.population.Body;
import org.redd.population.FishGroup;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.random.Streams;
import org.redd.scenario.agent.Timing;
import org.redd.scenario.value.YearSpan;

/**
 * Each adult has its own run day and ripe day, and smolts leave over a season. All are normal. A
 * day that the {@link Timetable} has no room for is moved to the nearest that it has.
 */
public final class Migration {
  /** Sisters leave together, and so do brothers; larger groups leave in batches of this size. */
  private static final int SMOLTS_A_BATCH = 200;

  private static final int REFERENCE_FISH_A_YEAR = 10;

  /** A fish under reference conditions: the scenario's timing, without its shift. */
  public record ReferenceFish(int year, int mouthDay, int ripeDay) {}

  private final Timing timing;

  public Migration(Timing timing) {
    this.timing = timing;
  }

  /** The run day as a trait. It starts shifted, and selection can move it. */
  public Trait runDay() {
    Timing.Season run = timing.run();
    return new Trait(run.day() + timing.shift(), run.sd() * run.sd(), timing.heritability());
  }

  public int drawRipeDay(UniformRandomProvider random) {
    return draw(timing.spawning(), random);
  }

  /** Its run day, but not before it matured or after the year's end. */
  public static int fisheryDay(Body adult) {
    long day = Math.max(adult.day(Body.Milestone.MATURED), Math.round(adult.traits().runDay()));
    return (int) Math.min(Timing.LAST_DAY, day);
  }

  public int daysToMouth() {
    return timing.daysToMouth();
  }

  public int daysInRiver() {
    return timing.daysInRiver();
  }

  /** The day on which an average adult is ripe. */
  public int spawningDay() {
    return (int) Math.round(timing.spawning().day());
  }

  /** The step that gives the smolts their days in the outlet: 20 May, unless they have a season. */
  public LifeProcess smoltSeason(Population population, DailyBatches batches, LifeProcess passage) {
    Timetable dates = new Timetable(true);
    int first = dates.day(Phase.SMOLT_SEASON) + 1;
    // An observed count replaces the smolts on the phase's date, so all must have left by then.
    int last = dates.day(Phase.SMOLT_PASSAGE) - 1;
    Timing.Season season = timing.smolts();
    int most = season == null ? Integer.MAX_VALUE : SMOLTS_A_BATCH;
    ToIntFunction<FishGroup> day =
        season == null
            ? smolts -> new Timetable(false).day(Phase.SMOLT_PASSAGE)
            : smolts -> Math.max(first, Math.min(last, draw(season, population.random())));
    return LifeProcess.at(
        Phase.SMOLT_SEASON, year -> batches.spread(Stage.SMOLT, most, day, passage, year));
  }

  /** A fixed sample of fish in some years, by which a mechanism is scaled to a published rate. */
  public List<ReferenceFish> referenceFish(YearSpan years) {
    UniformRandomProvider random = Streams.generator(Streams.purpose("reference fish"));
    List<ReferenceFish> sample = new ArrayList<>();
    for (int year = years.first(); year <= years.last(); year++) {
      for (int fish = 0; fish < REFERENCE_FISH_A_YEAR; fish++) {
        int mouthDay = Math.min(Timing.LAST_DAY, draw(timing.run(), random) + daysToMouth());
        sample.add(new ReferenceFish(year, mouthDay, drawRipeDay(random)));
      }
    }
    return sample;
  }

  private static int draw(Timing.Season season, UniformRandomProvider random) {
    long day = Math.round(season.day() + season.sd() * Streams.normal(random));
    return (int) Math.max(1, Math.min(Timing.LAST_DAY, day));
  }
}
