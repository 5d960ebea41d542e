package org.redd.agent;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.redd.environment.DailySeries;
import org.redd.lifecycle.lake.HeatExposure;
import org.redd.lifecycle.outlet.Migration;
import org.redd.population.Body;
import org.redd.population.Body.Cause;
import org.redd.population.Body.Milestone;
import org.redd.population.Fate;
import org.redd.population.Population;
import org.redd.scenario.Quantity;

/** Sums up a year's adults as the quantities of years.csv that only agents have. */
record AdultFigures(Population population, AdultProcesses processes, int year) {
  void note() {
    List<Body> adults = population.adults().all();
    HeatExposure heat = processes.heat();
    for (Body adult : adults) {
      if (heat != null && adult.reached(Milestone.RIVER)) {
        adult.setDegreeDays(heat.degreeDays(adult.day(Milestone.RIVER), dayOutOfWater(adult)));
      }
    }
    mean(Quantity.RUN_DAY, this::runDay);
    mean(Quantity.SPAWNING_DAY, adult -> adult.redd() == null ? Double.NaN : adult.redd().day());
    mean(Quantity.LENGTH, adult -> adult.traits().length());
    mean(
        Quantity.DEGREE_DAYS,
        adult -> adult.reached(Milestone.BEACH) ? adult.degreeDays() : Double.NaN);
    mean(Quantity.UNMATED_SHARE, adult -> ofFemaleSpawner(adult, isUnmated(adult)));
    DailySeries river = processes.water().river();
    if (river != null) {
      mean(
          Quantity.RIVER_TEMPERATURE,
          adult ->
              adult.reached(Milestone.RIVER)
                  ? river.on(year, adult.day(Milestone.RIVER))
                  : Double.NaN);
    }
    if (processes.waiting() != null) {
      mean(
          Quantity.DAYS_WAITED, adult -> day(adult, Milestone.RIVER) - day(adult, Milestone.MOUTH));
      count(
          Quantity.DIED_WAITING,
          adult -> cause(adult) == Cause.PREDATORS || cause(adult) == Cause.LOW_FLOW);
    }
    if (heat != null) {
      count(Quantity.DIED_OF_HEAT, adult -> cause(adult) == Cause.HEAT);
    }
    if (processes.redds() != null) {
      mean(Quantity.SITELESS_SHARE, adult -> ofFemaleSpawner(adult, cause(adult) == Cause.NO_SITE));
      count(Quantity.REDDS, adult -> adult.redd() != null);
      mean(
          Quantity.REDDS_LOST_SHARE,
          adult ->
              adult.redd() == null ? Double.NaN : adult.redd().dugUpDay() == Body.NEVER ? 0 : 1);
    }
  }

  /** A stray may have left early for its new stock's sake, so its own day is taken. */
  private double runDay(Body adult) {
    return adult.reached(Milestone.FISHERY) && processes.migration() != null
        ? Migration.fisheryDay(adult)
        : day(adult, Milestone.FISHERY);
  }

  /** The mean over the adults that have a value. */
  private void mean(Quantity quantity, ToDoubleFunction<Body> value) {
    double sum = 0;
    int count = 0;
    for (Body adult : population.adults().all()) {
      double own = value.applyAsDouble(adult);
      if (!Double.isNaN(own)) {
        sum += own;
        count++;
      }
    }
    population.ledger().note(quantity, sum / count);
  }

  private void count(Quantity quantity, Predicate<Body> which) {
    population
        .ledger()
        .note(quantity, (double) population.adults().all().stream().filter(which).count());
  }

  private static double ofFemaleSpawner(Body adult, boolean yes) {
    return adult.isFemale() && adult.reached(Milestone.BEACH) ? (yes ? 1 : 0) : Double.NaN;
  }

  /** A female that died without a site had a male, and one struck out may have had either. */
  private static boolean isUnmated(Body female) {
    Body.End end = requireNonNull(female.end());
    return female.mate() == null
        && (end.cause() == Cause.NO_MATE || (end.cause() == null && end.fate() == Fate.DIED));
  }

  private static int dayOutOfWater(Body adult) {
    for (Milestone milestone : List.of(Milestone.HATCHERY, Milestone.BEACH)) {
      if (adult.reached(milestone)) {
        return adult.day(milestone);
      }
    }
    return adult.day(Milestone.END);
  }

  private static double day(Body adult, Milestone milestone) {
    return adult.reached(milestone) ? adult.day(milestone) : Double.NaN;
  }

  private static @Nullable Cause cause(Body adult) {
    return requireNonNull(adult.end()).cause();
  }
}
