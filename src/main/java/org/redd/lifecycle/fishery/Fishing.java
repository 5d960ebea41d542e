package org.redd.lifecycle.fishery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.lifecycle.Phase;
import org.redd.population.Fate;
import org.redd.population.FishGroup;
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
 * probability, or as {@link SelectiveCatch} shares it out.
 */
final class Fishing {
  /** A stock that is fished. */
  record Target(
      Unit unit, Stock stock, Population population, boolean hasHatcheryRun, Escape escape) {
    /** The fish now in a stage. Before the season, those that the fisheries so far will leave. */
    double expected(Stage stage, boolean beforeSeason) {
      return beforeSeason
          ? population.alive(Stage.RETURNING) * escape.share
          : population.count(stage);
    }
  }

  /** The share of a stock's run that will pass the fisheries that have set their rates so far. */
  static final class Escape {
    private double share = 1;

    /** Whether a selective fishery has left some kinds of fish more than others. */
    private boolean uneven;

    private final List<Population.Probability> risks = new ArrayList<>();

    void startYear() {
      share = 1;
      uneven = false;
      risks.clear();
    }

    /** One fish's chance of passing them. */
    double chance(FishGroup fish) {
      double chance = 1;
      for (Population.Probability risk : risks) {
        chance *= 1 - Math.min(1, risk.of(fish));
      }
      return chance;
    }

    /** Allows for one more fishery, which kills a known share of the run. */
    private void allowFor(Population.Probability risk, double ofRun) {
      risks.add(risk);
      share *= 1 - ofRun;
    }

    /** The share of those still to come that a risk will kill. */
    private double killed(Population.Probability risk, List<FishGroup> run) {
      double coming = 0;
      double killed = 0;
      for (FishGroup fish : run) {
        double count = fish.count() * chance(fish);
        coming += count;
        killed += count * Math.min(1, risk.of(fish));
      }
      return coming > 0 ? killed / coming : 0;
    }
  }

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
  private final boolean beforeSeason;

  /** By stock; empty unless the fishery has a season or selects by length. */
  private final List<FisheryExposure> exposures;

  /** The chance that a fish of each stock is caught. */
  private final double[] chances;

  private final @Nullable SelectiveCatch selective;

  /**
   * @param beforeSeason whether it sets its rate before any fish has met any fishery
   * @param mechanisms false to leave out its season and its selection by length
   */
  Fishing(
      List<Target> stocks,
      Fishery fishery,
      EnRouteLoss.Survival expectedSurvival,
      Environment environment,
      boolean beforeSeason,
      boolean mechanisms) {
    this.beforeSeason = beforeSeason;
    chances = new double[stocks.size()];
    exposures =
        mechanisms && (fishery.open() != null || fishery.selectivity() != null)
            ? stocks.stream().map(stock -> new FisheryExposure(fishery, stock)).toList()
            : List.of();
    selective =
        fishery.isSelective()
            ? new SelectiveCatch(fishery, stocks, exposures, environment, beforeSeason)
            : null;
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

  List<Target> stocks() {
    return stocks;
  }

  /** When it fishes. At sea, that is just before the year's fish mature. */
  Phase phase() {
    return fishery.immature() ? Phase.MATURATION : Phase.FISHERY;
  }

  /** Sets this year's target rates. */
  void plan(int year) {
    for (int i = 0; i < forecasts.length; i++) {
      // With no run, a rule gives the rate that it would set on a vanishingly small one.
      double run =
          selective == null
              ? stocks.get(i).expected(Stage.RETURNING, beforeSeason)
              : selective.run(i, year);
      forecasts[i] = Math.max(1e-100, run * forecastError.in(year));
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
   * Fixes the year's chances of being caught.
   *
   * @param realisable the rate that can be reached, given the target
   */
  void settle(int year, DoubleUnaryOperator realisable) {
    for (int i = 0; i < rates.length; i++) {
      chances[i] =
          realisable.applyAsDouble(rates[i])
              * (fishery.takes() == Fishery.Takes.CATCH ? forecastError.in(year) : 1);
    }
    if (selective != null) {
      selective.settle(year, chances);
    }
    for (int i = 0; i < rates.length && !fishery.immature(); i++) {
      double rate = Math.min(1, chances[i]);
      double onWholeRun =
          exposures.isEmpty() || selective != null ? rate : exposures.get(i).setRate(rate);
      if (beforeSeason) {
        int stock = i;
        Escape escape = stocks.get(i).escape();
        Population.Probability risk = fish -> risk(stock, fish);
        escape.uneven |= selective != null;
        escape.allowFor(
            risk,
            escape.uneven
                ? escape.killed(risk, stocks.get(i).population().in(Stage.RETURNING))
                : onWholeRun);
      }
      // Fisheries in sequence each take their share of what the others have left.
      Ledger ledger = stocks.get(i).population().ledger();
      double earlier = ledger.noted(Quantity.TARGET_HARVEST_RATE);
      ledger.note(
          Quantity.TARGET_HARVEST_RATE,
          Double.isNaN(earlier) ? rates[i] : earlier + (1 - earlier) * rates[i]);
    }
  }

  /** Catches from the fish of one stock that are passing now. */
  void fish(int stock) {
    Population population = stocks.get(stock).population();
    Ledger ledger = population.ledger();
    double before = fishery.terminal() ? ledger.total(Stage.RETURNING, Ledger.Column.CAUGHT) : 0;
    if (selective == null) {
      population.lose(Stage.RETURNING, Fate.CAUGHT, fish -> risk(stock, fish));
    } else {
      selective.fish(stock);
    }
    if (fishery.terminal()) {
      ledger.addToNote(
          Quantity.TERMINAL_CATCH, ledger.total(Stage.RETURNING, Ledger.Column.CAUGHT) - before);
    }
  }

  /** The chance that it kills a fish that gets as far as it. */
  private double risk(int stock, FishGroup fish) {
    if (selective != null) {
      return selective.risk(stock, fish);
    }
    return exposures.isEmpty() ? chances[stock] : exposures.get(stock).chance(fish);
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
