package org.redd.lifecycle.fishery;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.scenario.fishery.HarvestRule;

/** The harvest rate that each rule sets, before the cap. */
final class HarvestRates {
  /** Sets each stock's rate, given every stock's forecast and their total. */
  @FunctionalInterface
  interface Plan {
    void set(int year, double[] forecasts, double total, double arriving, double[] rates);
  }

  /** A rule for a combined run. */
  @FunctionalInterface
  private interface Rule {
    /**
     * The rate for a forecast run above 0. It may fall outside 0 to 1.
     *
     * @param arriving the share of the uncaught fish expected to reach the spawning grounds
     */
    double rate(int year, double run, double arriving);
  }

  private HarvestRates() {}

  static Plan of(HarvestRule rule, List<FishedStock> stocks, Environment environment) {
    if (rule instanceof HarvestRule.StockEscapement goals) {
      return byStock(goals, stocks, environment);
    }
    Rule combined = combined(rule, environment);
    return (year, forecasts, total, arriving, rates) ->
        Arrays.fill(rates, combined.rate(year, total, arriving));
  }

  private static Plan byStock(
      HarvestRule.StockEscapement rule, List<FishedStock> stocks, Environment environment) {
    Series multiple = environment.series(rule.multiple());
    double[] benchmarks =
        stocks.stream()
            .mapToDouble(stock -> stock.unit().benchmark(rule.benchmark(), rule.place()))
            .toArray();
    return (year, forecasts, total, arriving, rates) -> {
      Arrays.setAll(rates, i -> toLeave(benchmarks[i] * multiple.in(year), forecasts[i], arriving));
      if (rule.manage() != HarvestRule.Manage.PER_STOCK) {
        DoubleStream each = Arrays.stream(rates);
        Arrays.fill(
            rates,
            (rule.manage() == HarvestRule.Manage.WEAKEST ? each.min() : each.max()).orElseThrow());
      }
    };
  }

  private static Rule combined(HarvestRule rule, Environment environment) {
    if (rule instanceof HarvestRule.FixedRate fixed) {
      Series rate = environment.series(fixed.rate());
      return (year, run, arriving) -> rate.in(year);
    } else if (rule instanceof HarvestRule.FixedEscapement fixed) {
      Series goal = environment.series(fixed.escapement());
      return (year, run, arriving) -> toLeave(goal.in(year), run, arriving);
    } else if (rule instanceof HarvestRule.FixedCatch fixed) {
      Series quota = environment.series(fixed.fish());
      Series lowRate = environment.series(fixed.lowRate());
      return (year, run, arriving) ->
          run < fixed.lowRun() ? lowRate.in(year) : quota.in(year) / run;
    } else if (rule instanceof HarvestRule.Floor policy) {
      Series slope = environment.series(policy.rate());
      Series floor = environment.series(policy.floor());
      return (year, run, arriving) -> slope.in(year) - floor.in(year) / run;
    } else if (rule instanceof HarvestRule.Tam tam) {
      return totalAllowableMortality(tam, environment);
    }
    return sliding((HarvestRule.Sliding) rule, environment);
  }

  /** The rate that leaves so many spawners. */
  private static double toLeave(double spawners, double run, double arriving) {
    return spawners == 0 ? 1 : 1 - spawners / (run * arriving);
  }

  /**
   * Pestal et al. 2012, section 2.3.1: the fishery takes what the river leaves of the allowance.
   */
  private static Rule totalAllowableMortality(HarvestRule.Tam rule, Environment environment) {
    Series point = environment.series(rule.noFishingPoint());
    Series cap = environment.series(rule.mortalityCap());
    Series floor = environment.series(rule.rateFloor());
    return (year, run, arriving) -> {
      double mortality = Math.max(0, Math.min(cap.in(year), 1 - point.in(year) / run));
      return Math.max(floor.in(year), toLeave(1 - mortality, 1, arriving));
    };
  }

  private static Rule sliding(HarvestRule.Sliding rule, Environment environment) {
    Series low = environment.series(rule.lowRate());
    Series high = environment.series(rule.highRate());
    return (year, run, arriving) -> {
      double along =
          run <= rule.lowRun()
              ? 0
              : Math.min(1, (run - rule.lowRun()) / (rule.highRun() - rule.lowRun()));
      return low.in(year) + along * (high.in(year) - low.in(year));
    };
  }
}
