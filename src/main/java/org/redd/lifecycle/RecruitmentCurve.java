package org.redd.lifecycle;

import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.scenario.Recruitment;

/**
 * Recruits from spawners, with lognormal error and no bias correction (Korman & Grout 2008,
 * equation 1).
 */
final class RecruitmentCurve {
  private final Recruitment.Curve curve;
  private final Series alpha;
  private final Series beta;
  private final Series delta;
  private final Series sigma;
  private final Series deviate;
  private final Series productivity;
  private final Series depensationFactor;

  RecruitmentCurve(Recruitment recruitment, Environment environment) {
    curve = recruitment.curve();
    alpha = environment.series(recruitment.alphaRate());
    beta = environment.series(recruitment.betaRate());
    delta = environment.series(recruitment.deltaRate());
    sigma = environment.series(recruitment.sigmaRate());
    deviate = environment.series(recruitment.deviate());
    productivity = environment.series(recruitment.productivity());
    depensationFactor = environment.series(recruitment.depensationFactor());
  }

  /** The recruits of a brood year's spawners, of which there must be some. */
  double recruits(int year, double spawners) {
    double crowding = beta.in(year) * spawners;
    double compensation =
        curve == Recruitment.Curve.BEVERTON_HOLT ? 1 / (1 + crowding) : StrictMath.exp(-crowding);
    double depensation = spawners / (spawners + delta.in(year) * depensationFactor.in(year));
    double perSpawner = StrictMath.exp(alpha.in(year) + sigma.in(year) * deviate.in(year));
    return productivity.in(year) * spawners * depensation * compensation * perSpawner;
  }
}
