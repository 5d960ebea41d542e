package org.redd.lifecycle.hatchery;

import java.util.ArrayList;
import java.util.List;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.lifecycle.lake.LakeRearing;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.StockType;
import org.redd.scenario.stock.StockingPlan;

/** Releases clipped fry and smolts from a hatchery outside the model. */
public final class Stocking {
  private Stocking() {}

  public static List<LifeProcess> of(
      Population population, Stock stock, StockingPlan releases, Environment environment) {
    List<LifeProcess> steps = new ArrayList<>();
    if (releases.fedFry() != null && releases.survival() != null) {
      Series fry = environment.series(releases.fedFry());
      steps.add(
          LifeProcess.afterMoves(
              Phase.STOCKING,
              year -> {
                double transferred =
                    releases.makesUp()
                        ? population.count(Stage.STOCKED_FRY, fish -> fish.ageIn(year) == 1)
                        : 0;
                double wanted = Math.max(0, fry.in(year) - transferred);
                population.additions().add(Stage.STOCKED_FRY, year - 1, StockType.HATCHERY, wanted);
              }));
      steps.add(
          new LakeRearing(
              population,
              stock,
              Stage.STOCKED_FRY,
              environment.series(releases.survival(), environment.springs())));
    }
    if (releases.smolts() != null) {
      Series smolts = environment.series(releases.smolts(), environment.springs());
      int age = stock.lake().smoltAge();
      // With a survival of their own they do not join the smolts in the outlet.
      Stage stage = releases.smoltSurvival() == null ? Stage.SMOLT : Stage.RELEASED_SMOLT;
      steps.add(
          LifeProcess.at(
              Phase.SMOLT_RELEASE,
              year ->
                  population
                      .additions()
                      .add(stage, year - age, StockType.HATCHERY, smolts.in(year))));
    }
    if (releases.smoltSurvival() != null) {
      Series survival = environment.series(releases.smoltSurvival(), environment.springs());
      steps.add(
          LifeProcess.at(
              Phase.SMOLT_RELEASE,
              year -> population.pass(Stage.RELEASED_SMOLT, Stage.POST_SMOLT, survival.in(year))));
    }
    return steps;
  }
}
