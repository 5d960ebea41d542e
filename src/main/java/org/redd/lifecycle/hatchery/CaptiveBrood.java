package org.redd.lifecycle.hatchery;

import java.util.List;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.lifecycle.beach.EggLaying;
import org.redd.lifecycle.ocean.Maturation;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.stock.Hatchery;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.YearSpan;

/**
 * Some of the broodstock's eggs are reared to maturity in the hatchery, and their own eggs join its
 * production (Korman & Grout 2008, equations 13 to 15). Losses in captivity fall in the first
 * spring.
 */
public final class CaptiveBrood {
  private CaptiveBrood() {}

  /** These steps must come before the hatchery's own, which hatch whatever eggs are left. */
  public static List<LifeProcess> of(
      Population population, Stock stock, Hatchery.Captive captive, Environment environment) {
    YearSpan broodYears = environment.springs().earlier(1);
    Series kept = environment.series(captive.eggs(), broodYears);
    Series survival = environment.series(captive.survival(), broodYears);
    Series eggSurvival = environment.series(captive.eggSurvival(), broodYears);
    return List.of(
        LifeProcess.at(
            Phase.EMERGENCE,
            year -> {
              double shortfall = kept.in(year - 1) - population.count(Stage.HATCHERY_EGG);
              population
                  .pick(Stage.HATCHERY_EGG, Population.ALL, kept.in(year - 1))
                  .move(Stage.CAPTIVE);
              population
                  .pick(Stage.CAPTIVE_EGG, Population.ALL, captive.renews() ? shortfall : 0)
                  .move(Stage.CAPTIVE);
              population.survive(
                  Stage.CAPTIVE, fish -> fish.ageIn(year) == 1 ? survival.in(year - 1) : 1);
              population.pass(
                  Stage.CAPTIVE_EGG, Stage.HATCHERY_FRY, eggs -> eggSurvival.in(year - 1));
            }),
        new Maturation(
            population, Stage.CAPTIVE, Stage.CAPTIVE_SPAWNER, captive.maturity(), 0, environment),
        new EggLaying(
            population,
            stock,
            Stage.CAPTIVE_SPAWNER,
            Stage.CAPTIVE_EGG,
            environment.series(captive.eggsPerFemale())));
  }
}
