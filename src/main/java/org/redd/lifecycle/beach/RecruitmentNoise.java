package org.redd.lifecycle.beach;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.redd.environment.Autoregression;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.FishGroup;
import org.redd.scenario.stock.Recruitment;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.RateValues;

/**
 * How each brood departs from its curve. Its error is e(t) = rho e(t - 1) + sigma deviate(t), and
 * alpha walks at random (Peterman et al. 2003). Both go on in every year, with or without spawners.
 */
final class RecruitmentNoise {
  /** Far past any real brood, and within what a population can count. */
  private static final double MOST_RECRUITS = 1e14;

  private final boolean carries;
  private final Series drift;
  private final Series stockError;
  private final List<Series> beachErrors;

  RecruitmentNoise(Recruitment recruitment, Beaches beaches, Environment environment) {
    Place place = recruitment.place();
    Series lastBrood = environment.series(recruitment.lastBroodRate(environment.reported()));
    Series lastResidual = environment.series(recruitment.lastResidualRate());
    Series rho = environment.series(recruitment.rhoRate());
    Series sigma = environment.series(recruitment.sigmaRate());
    IntFunction<Series> deviate =
        beaches.local(recruitment.deviate(), beach -> recruitment.deviate(), environment.years());
    IntFunction<Series> error =
        beach ->
            environment.series(
                new Autoregression(
                    place.inside("rho"),
                    recruitment.yearsInStep(),
                    rho,
                    environment.product(sigma, deviate.apply(beach)),
                    lastBrood,
                    lastResidual));
    stockError = error.apply(FishGroup.NO_BEACH);
    beachErrors = IntStream.range(0, beaches.count()).mapToObj(error).toList();
    drift = drift(recruitment, lastBrood, environment);
    carries =
        !RateValues.isAlways(recruitment.rhoRate(), 0)
            || !RateValues.isAlways(recruitment.driftSdRate(), 0);
  }

  private static Series drift(Recruitment recruitment, Series lastBrood, Environment environment) {
    Place place = recruitment.place().inside("drift");
    Series none = environment.series(new Rate.Constant(place, 0));
    Rate sd = recruitment.driftSdRate();
    if (RateValues.isAlways(sd, 0)) {
      return none;
    }
    Rate yearsShare = Rate.Distribution.normal(place, Math.sqrt(1.0 / recruitment.yearsInStep()));
    Series step = environment.product(environment.series(sd), environment.series(yearsShare));
    Series whole = environment.series(new Rate.Constant(place, 1));
    return environment.series(new Autoregression(place, 1, whole, step, lastBrood, none));
  }

  /** In logs, or in fish for normal errors. */
  double error(int year, int beach) {
    return (beach == FishGroup.NO_BEACH ? stockError : beachErrors.get(beach)).in(year);
  }

  /** Productivity that carries over has no bound, and one wild trial must not end a run. */
  double limited(double recruits) {
    return carries ? Math.min(recruits, MOST_RECRUITS) : recruits;
  }

  /** How far alpha has moved since the last fitted brood. */
  double drift(int year) {
    return drift.in(year);
  }
}
