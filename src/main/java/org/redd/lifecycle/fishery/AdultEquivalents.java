package org.redd.lifecycle.fishery;

import java.util.HashMap;
import java.util.Map;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.FishGroup;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.YearSpan;

/**
 * The chance that a fish at sea would return if nobody fished: AEQ(a) = p(a) + (1 - p(a)) s AEQ(a +
 * 1), where p is its cohort's share that matures at age a, and s the coming year's survival at sea.
 */
final class AdultEquivalents {
  private final Map<Integer, Series> maturity = new HashMap<>();
  private final Series survival;
  private final int smoltAge;
  private final int oldestAge;
  private final int lastYear;

  AdultEquivalents(Stock stock, Environment environment) {
    smoltAge = stock.lake().smoltAge();
    oldestAge = stock.ocean().oldestAge();
    lastYear = environment.years().last();
    // A run of one year has no spring of its own.
    YearSpan springs =
        environment.years().length() > 1 ? environment.springs() : environment.years();
    survival = environment.series(stock.ocean().yearlySurvival(), springs);
    stock
        .ocean()
        .maturity()
        .forEach(
            (age, share) ->
                maturity.put(
                    age, environment.series(share, environment.years().earlier(age - smoltAge))));
  }

  /** The chance that a fish matures this year. */
  double maturing(FishGroup fish, int year) {
    return share(fish.ageIn(year), fish.broodYear());
  }

  double of(FishGroup fish, int year) {
    double later = survival.in(Math.min(lastYear, year + 1));
    double returning = 1;
    for (int age = oldestAge - 1; age >= fish.ageIn(year); age--) {
      // A cohort that reaches this age after the last year takes the shares of the last that does.
      double share = share(age, Math.min(fish.broodYear(), lastYear - age));
      returning = share + (1 - share) * later * returning;
    }
    return returning;
  }

  private double share(int age, int broodYear) {
    Series share = maturity.get(age);
    return share == null ? 0 : share.in(broodYear + smoltAge);
  }
}
