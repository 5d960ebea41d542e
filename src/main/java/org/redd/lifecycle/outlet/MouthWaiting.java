package org.redd.lifecycle.outlet;

import java.util.List;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redd.environment.DailySeries;
import org.redd.environment.Series;
import org.redd.scenario.agent.Timing;
import org.redd.scenario.agent.Waiting;

/**
 * An adult waits at the mouth until the flow lets it up, and survives seals and otters with a
 * chance s on each day there, the first included (Godbout et al. 2004, sections 2.2 and 2.4.1). One
 * that is still there when the run spawns is lost.
 *
 * <p>This replaces the outlet's survival S. If a share p(d) of fish go up on their dth day under
 * reference conditions, s solves S = Σ p(d) s^d. Less water then means longer waits and more
 * deaths.
 */
public final class MouthWaiting {
  /** In place of a day, for a fish that never goes up or is never eaten. */
  public static final int NO_DAY = Integer.MAX_VALUE;

  private final double leastFlow;
  private final DailySeries flow;
  private final Series outletSurvival;
  private final Migration migration;

  /** Σ p(d) s^d. It is made on first use, as a check of the scenario has no need of it. */
  private @Nullable PolynomialFunction referenceSurvival;

  private double solvedFor = Double.NaN;
  private double dailySurvival;

  public MouthWaiting(
      Waiting waiting, DailySeries flow, Series outletSurvival, Migration migration) {
    leastFlow = waiting.flow();
    this.flow = flow;
    this.outletSurvival = outletSurvival;
    this.migration = migration;
  }

  /** The day on which a fish that came on a day can go up. */
  public int dayUp(int year, int mouthDay) {
    return dayUp(flow, year, mouthDay);
  }

  /** The last day on which such a fish can. */
  public int lastDay(int mouthDay) {
    return Math.max(mouthDay, migration.spawningDay());
  }

  /** The day on which a fish would be eaten if it stayed: a geometric wait. */
  public int dayEaten(int year, int mouthDay, UniformRandomProvider random) {
    double survival = dailySurvival(outletSurvival.in(year));
    if (survival >= 1) {
      return NO_DAY;
    }
    return (int) (mouthDay + FastMath.log(1 - random.nextDouble()) / FastMath.log(survival));
  }

  /** The same, in other water. */
  public int dayUp(DailySeries water, int year, int mouthDay) {
    for (int day = mouthDay; day <= lastDay(mouthDay); day++) {
      if (water.on(year, day) >= leastFlow) {
        return day;
      }
    }
    return NO_DAY;
  }

  /** The flow under reference conditions. */
  public DailySeries referenceFlow() {
    return flow.reference();
  }

  /** It is 1 if the low flows of reference conditions alone take more than the outlet's loss. */
  private double dailySurvival(double target) {
    if (target != solvedFor) {
      PolynomialFunction survival = referenceSurvival();
      dailySurvival =
          survival.value(1) <= target
              ? 1
              : new BrentSolver(1e-9).solve(200, s -> survival.value(s) - target, 0, 1);
      solvedFor = target;
    }
    return dailySurvival;
  }

  private PolynomialFunction referenceSurvival() {
    if (referenceSurvival == null) {
      DailySeries reference = referenceFlow();
      List<Migration.ReferenceFish> sample = migration.referenceFish(reference.years());
      double[] shareByDays = new double[Timing.LAST_DAY + 1];
      for (Migration.ReferenceFish fish : sample) {
        int up = dayUp(reference, fish.year(), fish.mouthDay());
        if (up != NO_DAY) {
          shareByDays[up - fish.mouthDay() + 1] += 1.0 / sample.size();
        }
      }
      referenceSurvival = new PolynomialFunction(shareByDays);
    }
    return referenceSurvival;
  }
}
