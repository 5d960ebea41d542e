package org.redd.lifecycle.beach;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.redd.environment.Environment;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.NaturalFitness;
import org.redd.lifecycle.Phase;
import org.redd.population.Ledger;
import org.redd.population.Mothers;
import org.redd.population.Population;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.scenario.stock.Recruitment;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.StockType;

/**
 * Spawning where a curve gives the recruits directly. They are shared among the mothers, which sets
 * their stock types in the proportions of Korman & Grout's (2008) equation 1, and they appear when
 * they reach the stage that the curve counts.
 */
public final class StockRecruit implements LifeProcess {
  private record Due(Mothers mothers, double recruits) {}

  private final Population population;
  private final MateFinding mating;
  private final RecruitmentCurve curve;
  private final Recruitment.Gives gives;
  private final double hatcherySuccess;
  private final NaturalFitness fitness;
  private final int ageAtRecruitment;
  private final Deque<Due> due = new ArrayDeque<>();

  public StockRecruit(
      Population population,
      Stock stock,
      Recruitment recruitment,
      Beaches beaches,
      Environment environment) {
    this.population = population;
    curve = new RecruitmentCurve(recruitment, beaches, environment);
    mating = new MateFinding(population, stock);
    hatcherySuccess = stock.spawning().hatcherySuccess();
    fitness = NaturalFitness.of(stock);
    gives = recruitment.gives();
    ageAtRecruitment = gives == Recruitment.Gives.ADULTS ? stock.lake().smoltAge() + 1 : 1;
  }

  @Override
  public Phase phase() {
    return Phase.SPAWNING;
  }

  @Override
  public void begin() {
    due.clear();
    curve.forget();
  }

  @Override
  public void step(int year) {
    Ledger ledger = population.ledger();
    // The curve sees NOS + g HOS, less the eggs that low fitness kills before they crowd others.
    double spawners = ledger.reached(Stage.SPAWNER);
    double worth =
        spawners - (1 - hatcherySuccess) * ledger.reached(Stage.SPAWNER, StockType.HATCHERY);
    double females =
        ledger.reached(Stage.SPAWNER, Sex.FEMALE)
            - (1 - hatcherySuccess) * ledger.reached(Stage.SPAWNER, StockType.HATCHERY, Sex.FEMALE);
    List<Mothers> spawned = mating.spawn(year);
    double eggSurvival = meanEggSurvival(spawned);
    curve.count(year, spawners, worth * eggSurvival);
    for (Mothers mothers : spawned) {
      double fit = mothers.count() * fitness.onEggs(mothers);
      if (fit > 0) {
        double later = gives == Recruitment.Gives.ADULTS ? fitness.afterEggs(mothers) : 1;
        double recruits = curve.recruits(year, mothers.beach()) * fit / (females * eggSurvival);
        due.add(new Due(mothers, recruits * later));
      }
    }
  }

  private double meanEggSurvival(List<Mothers> spawned) {
    double all = 0;
    double fit = 0;
    for (Mothers mothers : spawned) {
      all += mothers.count();
      fit += mothers.count() * fitness.onEggs(mothers);
    }
    return all > 0 ? fit / all : 1;
  }

  /** The recruits expected from broods that have been spawned and have yet to appear. */
  public double expectedRecruits() {
    double recruits = 0;
    for (Due brood : due) {
      recruits += brood.recruits();
    }
    return recruits;
  }

  /** The second half of this process, in the spring that the recruits appear. */
  public LifeProcess appearance() {
    Stage stage =
        switch (gives) {
          case FRY -> Stage.FRY;
          case SMOLTS -> Stage.PRESMOLT;
          case ADULTS -> Stage.OCEAN;
        };
    return LifeProcess.at(
        Phase.EMERGENCE,
        year -> {
          while (!due.isEmpty() && due.element().mothers().year() + ageAtRecruitment == year) {
            Due brood = due.remove();
            population
                .reproduction()
                .bear(brood.mothers(), stage, brood.mothers().type().offspring(), brood.recruits());
          }
        });
  }
}
