package org.redd.lifecycle;

import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.scenario.HarvestRule;

/** The harvest rate that each rule sets, before the cap. */
final class HarvestRates {
  /** A rule, ready to use. */
  @FunctionalInterface
  interface Rule {
    /** The rate for a forecast run above 0. It may fall outside 0 to 1. */
    double rate(int year, double run);
  }

  private HarvestRates() {}

  static Rule of(HarvestRule rule, Environment environment) {
    if (rule instanceof HarvestRule.FixedRate fixed) {
      Series rate = environment.series(fixed.rate());
      return (year, run) -> rate.in(year);
    } else if (rule instanceof HarvestRule.FixedEscapement fixed) {
      Series goal = environment.series(fixed.escapement());
      return (year, run) -> 1 - goal.in(year) / run;
    } else if (rule instanceof HarvestRule.FixedCatch fixed) {
      Series quota = environment.series(fixed.fish());
      return (year, run) -> quota.in(year) / run;
    } else if (rule instanceof HarvestRule.Floor policy) {
      Series slope = environment.series(policy.rate());
      Series floor = environment.series(policy.floor());
      return (year, run) -> slope.in(year) - floor.in(year) / run;
    }
    return sliding((HarvestRule.Sliding) rule, environment);
  }

  private static Rule sliding(HarvestRule.Sliding rule, Environment environment) {
    Series low = environment.series(rule.lowRate());
    Series high = environment.series(rule.highRate());
    return (year, run) -> {
      double along =
          run <= rule.lowRun()
              ? 0
              : Math.min(1, (run - rule.lowRun()) / (rule.highRun() - rule.lowRun()));
      return low.in(year) + along * (high.in(year) - low.in(year));
    };
  }
}
