package org.redd.lifecycle.beach;

import java.util.ArrayDeque;
import java.util.Deque;
import org.redd.environment.Environment;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.Mothers;
import org.redd.population.Population;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.scenario.stock.Recruitment;
import org.redd.scenario.stock.Stock;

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
    curve.count(year, population.ledger().reached(Stage.SPAWNER));
    double females = population.ledger().reached(Stage.SPAWNER, Sex.FEMALE);
    for (Mothers mothers : mating.spawn(year)) {
      due.add(new Due(mothers, curve.recruits(year, mothers.beach()) * mothers.count() / females));
    }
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
            population.bear(
                brood.mothers(), stage, brood.mothers().type().offspring(), brood.recruits());
          }
        });
  }
}
