package org.redd.lifecycle.fishery;

import java.util.List;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.Stage;
import org.redd.scenario.fishery.ManagementGroup;
import org.redd.scenario.value.Range;

/** A group's loss on the way up the river (Pestal et al. 2012, section 2.2.11). */
final class EnRouteLoss {
  /** The share of some fish that arrive. */
  @FunctionalInterface
  interface Survival {
    Survival CERTAIN = (year, fish) -> 1;

    double of(int year, double fish);
  }

  private final List<FishedStock> stocks;
  private final Survival survival;
  private double loss;

  EnRouteLoss(List<FishedStock> stocks, ManagementGroup.EnRoute model, Environment environment) {
    this.stocks = stocks;
    if (model instanceof ManagementGroup.EnRoute.Linear line) {
      survival =
          (year, fish) -> Range.PROPORTION.cut(line.slope() + line.intercept() / Math.max(1, fish));
    } else if (model instanceof ManagementGroup.EnRoute.LogLinear line) {
      survival =
          (year, fish) ->
              Math.min(
                  1,
                  StrictMath.exp(
                      line.intercept() + (line.slope() - 1) * StrictMath.log(Math.max(1, fish))));
    } else {
      survival =
          independent(environment.series(((ManagementGroup.EnRoute.Independent) model).loss()));
    }
  }

  static Survival independent(Series loss) {
    return (year, fish) -> 1 - loss.in(year);
  }

  List<FishedStock> stocks() {
    return stocks;
  }

  Survival survival() {
    return survival;
  }

  /**
   * Sets the year's loss from the fish that pass the fisheries.
   *
   * @param straysToCome the net gain from strays that have yet to move
   */
  void plan(int year, boolean beforeSeason, double straysToCome) {
    double passing = straysToCome;
    for (FishedStock stock : stocks) {
      passing += stock.expected(Stage.ESCAPEMENT, beforeSeason);
    }
    loss = 1 - survival.of(year, passing);
  }

  /** Takes it from the fish of one stock that are in the river now. */
  void apply(FishedStock stock) {
    stock.population().survive(Stage.ESCAPEMENT, 1 - loss * stock.stock().enRouteExposure());
  }
}
