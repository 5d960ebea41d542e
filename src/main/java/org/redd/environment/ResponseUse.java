package org.redd.environment;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.redd.random.Streams;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.ResponseCurve;
import org.redd.scenario.value.YearSpan;

/** A response, and the spans of years for which the life cycle reads it. */
public record ResponseUse(Rate.Response rate, Set<YearSpan> spans, YearSpan simulated) {
  /** The share of all years in which a covariate lay beyond its table, and the trials with any. */
  public record Excursions(double shareOfYears, int trials) {}

  /** A covariate does not depend on the fish, so its draws can be repeated without them. */
  public Excursions excursions(long seed, int trials) {
    Environment environment = new Environment(simulated, simulated);
    Map<Integer, Series> byYear = new TreeMap<>();
    for (YearSpan span : spans) {
      Series covariate = environment.series(rate.covariate(), span);
      for (int year = span.first(); year <= span.last(); year++) {
        byYear.put(year, covariate);
      }
    }
    if (byYear.values().stream().noneMatch(Series::isRandom)) {
      return new Excursions(0, 0);
    }
    ResponseCurve curve = new ResponseCurve(rate);
    double years = 0;
    int trialsWithAny = 0;
    for (int trial = 1; trial <= trials; trial++) {
      environment.begin(Streams.trialKey(seed, trial));
      long beyond =
          byYear.entrySet().stream()
              .filter(year -> curve.excludes(year.getValue().in(year.getKey())))
              .count();
      years += (double) beyond;
      trialsWithAny += beyond > 0 ? 1 : 0;
    }
    return new Excursions(years / trials / byYear.size(), trialsWithAny);
  }
}
