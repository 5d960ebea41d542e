package org.redd.lifecycle.fishery;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.Fate;
import org.redd.population.Ledger;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.Unit;
import org.redd.scenario.fishery.Fishery;
import org.redd.scenario.fishery.HarvestRule;
import org.redd.scenario.stock.Stock;

/**
 * A fishery sets a rate from its forecast of the run (Korman & Grout 2008, equations 6 and 7;
 * Pestal et al. 2012, section 2.3), and catches each returning fish of its stocks with that
 * probability.
 */
final class Fishing implements LifeProcess {
  /** A stock that is fished. */
  record Target(Unit unit, Stock stock, Population population) {}

  /** The rule for one stock's rate, given every stock's forecast. */
  @FunctionalInterface
  private interface Plan {
    void set(int year, double[] forecasts, double total, double arriving, double[] rates);
  }

  /**
   * Where the loss in the river depends on the fish that pass, the rate and the loss settle
   * together.
   */
  private static final int MOST_ROUNDS = 50;

  private final List<Target> stocks;
  private final Fishery fishery;
  private final Plan plan;
  private final EnRouteLoss.Survival expectedSurvival;
  private final Series cap;
  private final Series forecastError;
  private final double[] forecasts;
  private final double[] rates;

  Fishing(
      List<Target> stocks,
      Fishery fishery,
      EnRouteLoss.Survival expectedSurvival,
      Environment environment) {
    this.stocks = stocks;
    this.fishery = fishery;
    this.expectedSurvival = expectedSurvival;
    cap = environment.series(fishery.cap());
    forecastError = environment.series(fishery.forecastError());
    forecasts = new double[stocks.size()];
    rates = new double[stocks.size()];
    if (fishery.harvest() instanceof HarvestRule.StockEscapement goals) {
      plan = byStock(goals, stocks, environment);
    } else {
      HarvestRates.Rule rule = HarvestRates.of(fishery.harvest(), environment);
      plan =
          (year, each, total, arriving, set) -> Arrays.fill(set, rule.rate(year, total, arriving));
    }
  }

  @Override
  public Phase phase() {
    return Phase.FISHERY;
  }

  @Override
  public void step(int year) {
    plan(year);
    fish(year, DoubleUnaryOperator.identity());
  }

  /** Sets this year's target rates. */
  void plan(int year) {
    for (int i = 0; i < forecasts.length; i++) {
      // With no run, a rule gives the rate that it would set on a vanishingly small one.
      forecasts[i] =
          Math.max(
              1e-100, stocks.get(i).population().count(Stage.RETURNING) * forecastError.in(year));
    }
    double total = forecast();
    double arriving = expectedSurvival.of(year, total);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      plan.set(year, forecasts, total, arriving, rates);
      for (int i = 0; i < rates.length; i++) {
        rates[i] = Math.max(0, Math.min(cap.in(year), rates[i]));
      }
      double assumed = arriving;
      arriving = expectedSurvival.of(year, total * (1 - rate()));
      if (Math.abs(arriving - assumed) < 1e-9) {
        break;
      }
    }
  }

  /** The forecast of the combined run. */
  double forecast() {
    double total = 0;
    for (double forecast : forecasts) {
      total += forecast;
    }
    return total;
  }

  /** The target rate on the combined run. */
  double rate() {
    double caught = 0;
    for (int i = 0; i < rates.length; i++) {
      caught += rates[i] * forecasts[i];
    }
    return caught / forecast();
  }

  /**
   * @param realisable the rate that can be reached, given the target
   */
  void fish(int year, DoubleUnaryOperator realisable) {
    for (int i = 0; i < rates.length; i++) {
      Population population = stocks.get(i).population();
      Ledger ledger = population.ledger();
      double rate =
          realisable.applyAsDouble(rates[i])
              * (fishery.takes() == Fishery.Takes.CATCH ? forecastError.in(year) : 1);
      double before = fishery.terminal() ? ledger.total(Stage.RETURNING, Ledger.Column.CAUGHT) : 0;
      population.lose(Stage.RETURNING, Fate.CAUGHT, fish -> rate);
      // Fisheries in sequence each take their share of what the others have left.
      double earlier = ledger.noted(Quantity.TARGET_HARVEST_RATE);
      ledger.note(
          Quantity.TARGET_HARVEST_RATE,
          Double.isNaN(earlier) ? rates[i] : earlier + (1 - earlier) * rates[i]);
      if (fishery.terminal()) {
        double inRiver = ledger.noted(Quantity.TERMINAL_CATCH);
        ledger.note(
            Quantity.TERMINAL_CATCH,
            (Double.isNaN(inRiver) ? 0 : inRiver)
                + (ledger.total(Stage.RETURNING, Ledger.Column.CAUGHT) - before));
      }
    }
  }

  private static Plan byStock(
      HarvestRule.StockEscapement rule, List<Target> stocks, Environment environment) {
    Series multiple = environment.series(rule.multiple());
    double[] benchmarks =
        stocks.stream()
            .mapToDouble(stock -> stock.unit().benchmark(rule.benchmark(), rule.place()))
            .toArray();
    return (year, forecasts, total, arriving, rates) -> {
      Arrays.setAll(
          rates,
          i -> HarvestRates.toLeave(benchmarks[i] * multiple.in(year), forecasts[i], arriving));
      if (rule.manage() != HarvestRule.Manage.PER_STOCK) {
        DoubleStream each = Arrays.stream(rates);
        Arrays.fill(
            rates,
            (rule.manage() == HarvestRule.Manage.WEAKEST ? each.min() : each.max()).orElseThrow());
      }
    };
  }
}
