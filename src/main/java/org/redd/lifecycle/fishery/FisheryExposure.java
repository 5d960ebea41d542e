package org.redd.lifecycle.fishery;

import static java.util.Objects.requireNonNull;

import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.redd.population.Body;
import org.redd.population.FishGroup;
import org.redd.population.Population;
import org.redd.scenario.agent.Mechanisms;
import org.redd.scenario.fishery.Fishery;

/**
 * Which of a stock's agents a fishery can catch: those that pass while it is open, and the more so
 * the better their length suits its gear. Selection by length is scaled by its mean over the year's
 * adults, so it decides which fish are caught and not how many.
 */
final class FisheryExposure {
  private static final double LOG_19 = FastMath.log(19);

  private final Fishery.@Nullable Opening open;
  private final Fishery.@Nullable Selectivity selectivity;
  private final Population population;
  private double meanSelectivity = 1;

  FisheryExposure(Fishery fishery, Fishing.Target stock) {
    open = fishery.open();
    selectivity = fishery.selectivity();
    population = stock.population();
    Mechanisms agents = stock.stock().agents();
    if (open != null && agents.timing() == null) {
      throw open.place().error(lacking("a season", "timing", stock));
    }
    if (selectivity != null && agents.length() == null) {
      throw selectivity.place().error(lacking("selection by length", "length", stock));
    }
  }

  /** Takes in the year's adults. */
  void prepare() {
    if (selectivity != null) {
      meanSelectivity =
          population.adults().all().stream()
              .filter(adult -> adult.end() == null)
              .mapToDouble(this::selectivity)
              .average()
              .orElse(1);
    }
  }

  /** The factor on a fish's chance of being caught. */
  double of(FishGroup fish) {
    if (open != null) {
      int day = fish.body().day(Body.Milestone.FISHERY);
      if (day < open.from() || day > open.to()) {
        return 0;
      }
    }
    return selectivity == null ? 1 : selectivity(fish.body()) / meanSelectivity;
  }

  private double selectivity(Body adult) {
    Fishery.Selectivity curve = requireNonNull(selectivity);
    double along =
        (adult.traits().length() - curve.length50()) / (curve.length95() - curve.length50());
    return 1 / (1 + FastMath.exp(Math.min(700, -LOG_19 * along)));
  }

  private static String lacking(String what, String key, Fishing.Target stock) {
    return "%s needs agents.%s in every stock that the fishery catches, and %s has none. Add that, or remove this."
        .formatted(what, key, stock.unit().name());
  }
}
