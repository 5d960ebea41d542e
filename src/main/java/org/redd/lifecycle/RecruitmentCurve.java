package org.redd.lifecycle;

import java.util.function.IntFunction;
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
  private final Beaches beaches;
  private final IntFunction<Series> deviate;
  private final Series productivity;
  private final Series depensationFactor;

  RecruitmentCurve(Recruitment recruitment, Beaches beaches, Environment environment) {
    this.beaches = beaches;
    curve = recruitment.curve();
    alpha = environment.series(recruitment.alphaRate());
    beta = environment.series(recruitment.betaRate());
    delta = environment.series(recruitment.deltaRate());
    sigma = environment.series(recruitment.sigmaRate());
    deviate =
        beaches.local(recruitment.deviate(), beach -> recruitment.deviate(), environment.years());
    productivity = environment.series(recruitment.productivity());
    depensationFactor = environment.series(recruitment.depensationFactor());
  }

  /**
   * The recruits of a brood year's spawners, of which there must be some, were they all on one
   * beach.
   */
  double recruits(int year, double spawners, int beach) {
    double crowding = beta.in(year) * spawners;
    double compensation =
        curve == Recruitment.Curve.BEVERTON_HOLT ? 1 / (1 + crowding) : StrictMath.exp(-crowding);
    double depensation = spawners / (spawners + delta.in(year) * depensationFactor.in(year));
    double perSpawner =
        StrictMath.exp(alpha.in(year) + sigma.in(year) * deviate.apply(beach).in(year));
    return productivity.in(year)
        * beaches.quality(beach, year)
        * spawners
        * depensation
        * compensation
        * perSpawner;
  }
}
