package org.redd.lifecycle.hatchery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.lifecycle.beach.EggLaying;
import org.redd.lifecycle.lake.LakeRearing;
import org.redd.population.Fate;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.stock.Hatchery;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.YearSpan;

/**
 * From broodstock to release (Korman & Grout 2008, equations 12 to 19). Unfed fry above the fry
 * capacity are released first; of those fed, the hatchery keeps what its smolt capacity needs and
 * releases the rest. With a release target it keeps what that needs, and culls what is left over.
 */
public final class HatcheryRearing {
  /** A brood of just the right size hatches a Poisson number of fry, all but never this far out. */
  private static final double CHANCE_SDS = 5;

  private static final double ROUNDING_ERROR = 1e-9;

  private final Population population;
  private final Hatchery hatchery;
  private final int smoltAge;
  private final Series eggSurvival;
  private final @Nullable ReleaseTarget target;
  private final IntToDoubleFunction fryCapacity;
  private final Series feedingSurvival;
  private final Series smoltCapacity;
  private final Series smoltSurvival;

  private HatcheryRearing(
      Population population, Stock stock, Hatchery hatchery, Environment environment) {
    this.population = population;
    this.hatchery = hatchery;
    smoltAge = stock.lake().smoltAge();
    eggSurvival = environment.series(hatchery.eggSurvival(), environment.springs().earlier(1));
    ReleaseTarget planned = ReleaseTarget.of(hatchery, environment);
    target = planned;
    fryCapacity =
        planned != null
            ? year -> planned.fryToFeed(year - 1)
            : environment.series(requireNonNull(hatchery.fryCapacity()), environment.springs())::in;
    feedingSurvival = environment.series(hatchery.feedingSurvival());
    smoltCapacity = environment.series(hatchery.smoltCapacity());
    smoltSurvival = environment.series(hatchery.releaseSurvival().smolts(), environment.springs());
  }

  public static List<LifeProcess> of(
      Population population, Stock stock, Hatchery hatchery, Environment environment) {
    HatcheryRearing rearing = new HatcheryRearing(population, stock, hatchery, environment);
    Hatchery.AfterRelease survival = hatchery.releaseSurvival();
    YearSpan springs = environment.springs();
    List<LifeProcess> steps =
        new ArrayList<>(
            List.of(
                new EggLaying(
                    population,
                    stock,
                    Stage.BROODSTOCK,
                    Stage.HATCHERY_EGG,
                    environment.series(hatchery.eggsPerFemale())),
                LifeProcess.at(Phase.EMERGENCE, rearing::hatch),
                LifeProcess.at(Phase.UNFED_RELEASE, rearing::releaseUnfedFry),
                // Fish that go to sea in their first spring must be fed and out by then.
                LifeProcess.at(
                    rearing.smoltAge == 1 ? Phase.UNFED_RELEASE : Phase.STOCKING,
                    rearing::releaseFedFry),
                LifeProcess.at(Phase.SMOLT_RELEASE, rearing::releaseSmolts),
                LifeProcess.afterMoves(Phase.SMOLT_RELEASE, rearing::smoltsToOutlet)));
    if (survival.unfedFry() != null) {
      steps.add(
          new LakeRearing(
              population,
              stock,
              Stage.UNFED_FRY,
              environment.series(survival.unfedFry(), springs)));
    }
    if (survival.fedFry() != null) {
      steps.add(
          new LakeRearing(
              population, stock, Stage.FED_FRY, environment.series(survival.fedFry(), springs)));
    }
    return steps;
  }

  private void hatch(int year) {
    population.pass(Stage.HATCHERY_EGG, Stage.HATCHERY_FRY, eggSurvival.in(year - 1));
  }

  /** Judged on the fry in hand, so that captives' eggs and transfers in and out all count. */
  private void noteShortfall(double needed) {
    boolean wholeFish = population.atMost(0.5) == 0;
    double share = wholeFish ? Math.min(0.5, CHANCE_SDS / Math.sqrt(needed)) : ROUNDING_ERROR;
    boolean missed = population.count(Stage.HATCHERY_FRY) < needed * (1 - share);
    population.ledger().note(Quantity.RELEASE_TARGET_MISSED, missed ? 1 : 0);
  }

  private void releaseUnfedFry(int year) {
    if (target != null) {
      noteShortfall(target.fryToHatch(year - 1));
    }
    double surplus =
        population.count(Stage.HATCHERY_FRY) - population.atMost(fryCapacity.applyAsDouble(year));
    double released = target == null ? surplus : population.atMost(target.unfedFry(year - 1));
    population
        .pick(Stage.HATCHERY_FRY, Population.ALL, Math.min(surplus, released))
        .move(Stage.UNFED_FRY);
    population.pick(Stage.HATCHERY_FRY, Population.ALL, surplus - released).lose(Fate.REMOVED);
  }

  private void releaseFedFry(int year) {
    if (population.count(Stage.HATCHERY_FRY) == 0) {
      return;
    }
    population.survive(Stage.HATCHERY_FRY, feedingSurvival.in(year));
    population
        .pick(Stage.HATCHERY_FRY, Population.ALL, population.atMost(fryToRear(year)))
        .move(Stage.HATCHERY_SMOLT);
    if (target == null) {
      population.move(Stage.HATCHERY_FRY, Stage.FED_FRY);
    } else {
      population
          .pick(Stage.HATCHERY_FRY, Population.ALL, population.atMost(target.fedFry(year - 1)))
          .move(Stage.FED_FRY);
      population.lose(Stage.HATCHERY_FRY, Fate.REMOVED, fry -> 1);
    }
  }

  private double fryToRear(int year) {
    if (target != null) {
      return target.fryToRear(year - 1);
    }
    return hatchery.rearingSurvival() > 0 ? smoltCapacity.in(year) / hatchery.rearingSurvival() : 0;
  }

  private void releaseSmolts(int year) {
    population.survive(
        Stage.HATCHERY_SMOLT, fish -> fish.ageIn(year) < smoltAge ? 1 : hatchery.rearingSurvival());
    population.move(
        Stage.HATCHERY_SMOLT, Stage.RELEASED_SMOLT, fish -> fish.ageIn(year) < smoltAge ? 0 : 1);
  }

  private void smoltsToOutlet(int year) {
    population.pass(Stage.RELEASED_SMOLT, Stage.SMOLT, smoltSurvival.in(year));
  }
}
