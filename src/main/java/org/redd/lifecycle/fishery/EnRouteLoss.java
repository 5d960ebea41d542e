package org.redd.lifecycle.fishery;

import java.util.List;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.Stage;
import org.redd.scenario.fishery.ManagementGroup;
import org.redd.scenario.value.Range;

/** A group's loss on the way up the river (Pestal et al. 2012, section 2.2.11). */
final class EnRouteLoss implements LifeProcess {
  /** The share of some fish that arrive. */
  @FunctionalInterface
  interface Survival {
    Survival CERTAIN = (year, fish) -> 1;

    double of(int year, double fish);
  }

  private final List<Fishing.Target> stocks;
  private final Survival survival;

  EnRouteLoss(List<Fishing.Target> stocks, ManagementGroup.EnRoute model, Environment environment) {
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

  Survival survival() {
    return survival;
  }

  @Override
  public Phase phase() {
    return Phase.OUTLET_PASSAGE;
  }

  @Override
  public void step(int year) {
    double passing = 0;
    for (Fishing.Target stock : stocks) {
      passing += stock.population().count(Stage.ESCAPEMENT);
    }
    double loss = 1 - survival.of(year, passing);
    for (Fishing.Target stock : stocks) {
      stock
          .population()
          .survive(Stage.ESCAPEMENT, fish -> 1 - loss * stock.stock().enRouteExposure());
    }
  }
}
