package org.redd.lifecycle.fishery;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.redd.lifecycle.outlet.Migration;
import org.redd.population.Body;
import org.redd.population.FishGroup;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.agent.Mechanisms;
import org.redd.scenario.fishery.Fishery;

/**
 * Which of a stock's agents a fishery can catch: those that pass while it is open, and the more so
 * the better their length suits its gear. A fish's chance is min(1, k × selectivity), where k makes
 * the mean over those that pass the fishery's rate. So the gear decides which fish are caught and
 * not how many.
 */
final class FisheryExposure {
  private static final double LOG_19 = FastMath.log(19);

  private final Fishery.@Nullable Opening open;
  private final Fishery.@Nullable Selectivity selectivity;
  private final Population population;

  /** k, or the rate itself if the gear does not select. */
  private double scale;

  FisheryExposure(Fishery fishery, FishedStock stock) {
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

  /** Sets the year's rate on the fish that pass while it is open. Returns that on the whole run. */
  double setRate(double rate) {
    List<FishGroup> run = population.in(Stage.RETURNING);
    double[] exposed =
        run.stream()
            .map(FishGroup::body)
            .filter(this::passesWhileOpen)
            .mapToDouble(this::selectivity)
            .sorted()
            .toArray();
    double[] sums = exposed.clone();
    for (int i = 1; i < sums.length; i++) {
      sums[i] += sums[i - 1];
    }
    // The best suited are caught for certain, one by one, until the rest can share what is left.
    double toCatch = rate * exposed.length;
    for (int i = exposed.length - 1; i >= 0; i--) {
      scale = toCatch-- / sums[i];
      if (scale * exposed[i] <= 1) {
        break;
      }
    }
    return run.isEmpty() ? rate : rate * exposed.length / run.size();
  }

  /** A fish's chance of being caught. */
  double chance(FishGroup fish) {
    return passesWhileOpen(fish.body()) ? Math.min(1, scale * selectivity(fish.body())) : 0;
  }

  /** From 0 to 1, for a fishery that also selects by mark or age. */
  double vulnerability(Body adult) {
    return passesWhileOpen(adult) ? selectivity(adult) : 0;
  }

  boolean passesWhileOpen(Body adult) {
    if (open == null) {
      return true;
    }
    int day = Migration.fisheryDay(adult);
    return day >= open.from() && day <= open.to();
  }

  private double selectivity(Body adult) {
    if (selectivity == null) {
      return 1;
    }
    double along =
        (adult.traits().length() - selectivity.length50())
            / (selectivity.length95() - selectivity.length50());
    return 1 / (1 + FastMath.exp(Math.min(600, -LOG_19 * along)));
  }

  private static String lacking(String what, String key, FishedStock stock) {
    return "%s needs the agent resolution, and agents.%s in every stock that the fishery catches, and %s has none. Add that, or remove this."
        .formatted(what, key, stock.unit().name());
  }
}
