package org.redd.lifecycle.beach;

import java.util.Arrays;
import java.util.List;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.scenario.stock.Recruitment;
import org.redd.scenario.value.YearSpan;

/**
 * Recruits from spawners, with no bias correction on the error (Korman & Grout 2008, equation 1;
 * Ogden 2012, equation 3; Pestal et al. 2012, equations 1 to 5).
 */
final class RecruitmentCurve {
  private final Recruitment recruitment;
  private final Beaches beaches;
  private final Series alpha;
  private final Series delta;
  private final RecruitmentNoise noise;
  private final Series effectiveShare;
  private final Series depensationFactor;
  private final Series lowAbundance;
  private final Series lowAbundanceFactor;
  private final YearSpan forecastYears;
  private final Series productivity;

  /** By lag: this year's spawners first. */
  private final List<Series> betas;

  private final double[] effectiveSpawners;
  private double spawners;

  RecruitmentCurve(Recruitment recruitment, Beaches beaches, Environment environment) {
    this.recruitment = recruitment;
    this.beaches = beaches;
    alpha = environment.series(recruitment.alphaRate());
    betas = recruitment.betaRates().stream().map(environment::series).toList();
    delta = environment.series(recruitment.deltaRate());
    noise = new RecruitmentNoise(recruitment, beaches, environment);
    effectiveShare = environment.series(recruitment.effectiveShare());
    depensationFactor = environment.series(recruitment.depensationFactor());
    lowAbundance = environment.series(recruitment.lowAbundance());
    lowAbundanceFactor = environment.series(recruitment.lowAbundanceFactor());
    forecastYears = environment.reported();
    productivity = environment.series(recruitment.productivity(), forecastYears);
    effectiveSpawners = new double[betas.size()];
  }

  void forget() {
    Arrays.fill(effectiveSpawners, 0);
  }

  /**
   * Takes in a year's spawners. Later years remember them, so no year may be skipped.
   *
   * @param worth how many fit, natural-origin spawners they are worth
   */
  void count(int year, double spawners, double worth) {
    this.spawners = spawners;
    System.arraycopy(effectiveSpawners, 0, effectiveSpawners, 1, effectiveSpawners.length - 1);
    effectiveSpawners[0] = worth * effectiveShare.in(year);
  }

  /** The recruits of the spawners just counted, were they all on one beach. */
  double recruits(int year, int beach) {
    double effective = effectiveSpawners[0];
    if (effective == 0) {
      return 0;
    }
    double crowding = 0;
    for (int lag = 0; lag < effectiveSpawners.length; lag++) {
      crowding += betas.get(lag).in(year) * effectiveSpawners[lag];
    }
    double error = noise.error(year, beach);
    boolean additive = recruitment.error() == Recruitment.ErrorForm.NORMAL;
    double depensation = delta.in(year) * depensationFactor.in(year);
    double logRatio =
        recruitment
            .curve()
            .logRecruitsPerSpawner(
                alpha.in(year) + noise.drift(year), crowding, depensation, effective);
    double recruits =
        effective * StrictMath.exp(logRatio + (additive ? 0 : error)) + (additive ? error : 0);
    return noise.limited(Math.max(0, recruits) * beaches.quality(beach, year) * scalars(year));
  }

  /** Broods of the lead-in are history, and no scenario of productivity changes them. */
  private double scalars(int year) {
    if (!forecastYears.contains(year)) {
      return 1;
    }
    return productivity.in(year)
        * (spawners < lowAbundance.in(year) ? lowAbundanceFactor.in(year) : 1);
  }
}
