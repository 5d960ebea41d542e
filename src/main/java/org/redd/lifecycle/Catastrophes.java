package org.redd.lifecycle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.Fate;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.stock.Catastrophe;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.Rate;

/** In a year when a catastrophe strikes, it kills a share of each stage before the usual losses. */
public final class Catastrophes {
  private record Strike(Phase phase, List<Stage> stages) {}

  private Catastrophes() {}

  public static List<LifeProcess> of(
      Population population, Catastrophe catastrophe, Environment environment) {
    Series strikes = environment.occurrences(catastrophe.frequency());
    List<LifeProcess> steps = new ArrayList<>();
    catastrophe
        .severity()
        .forEach(
            (victims, rate) -> {
              Series severity = environment.series(rate);
              Strike strike = strike(victims);
              steps.add(
                  LifeProcess.at(
                      strike.phase(),
                      year ->
                          strike
                              .stages()
                              .forEach(
                                  stage ->
                                      population.lose(
                                          stage,
                                          Fate.DIED,
                                          fish -> strikes.in(year) * severity.in(year)))));
            });
    return steps;
  }

  /** The chance that fry survive all of a year's catastrophes. */
  public static IntToDoubleFunction frySurvival(Stock stock, Environment environment) {
    IntToDoubleFunction survival = year -> 1;
    for (Catastrophe catastrophe : stock.catastrophes().values()) {
      Rate rate = catastrophe.severity().get(Catastrophe.Victims.FRY);
      if (rate != null) {
        Series strikes = environment.occurrences(catastrophe.frequency());
        Series severity = environment.series(rate);
        IntToDoubleFunction ofOthers = survival;
        survival =
            year -> ofOthers.applyAsDouble(year) * (1 - strikes.in(year) * severity.in(year));
      }
    }
    return survival;
  }

  private static Strike strike(Catastrophe.Victims victims) {
    return switch (victims) {
      case EGGS -> new Strike(Phase.OCEAN_SURVIVAL, List.of(Stage.EGG));
      case FRY -> new Strike(Phase.LAKE_REARING, Stage.REARING);
      case SMOLTS -> new Strike(Phase.SMOLT_SEASON, List.of(Stage.SMOLT));
      case OCEAN -> new Strike(Phase.OCEAN_SURVIVAL, List.of(Stage.POST_SMOLT, Stage.OCEAN));
      case ADULTS -> new Strike(Phase.PRE_SPAWN_LOSS, List.of(Stage.HOLDING));
      case HATCHERY ->
          new Strike(
              Phase.EMERGENCE,
              List.of(Stage.HATCHERY_EGG, Stage.CAPTIVE_EGG, Stage.HATCHERY_SMOLT, Stage.CAPTIVE));
    };
  }
}
