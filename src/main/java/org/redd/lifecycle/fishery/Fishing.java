package org.redd.lifecycle.fishery;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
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
import org.redd.scenario.fishery.Fishery;

/**
 * A fishery sets a rate from its forecast of the run (Korman & Grout 2008, equations 6 and 7;
 * Pestal et al. 2012, section 2.3), and catches each returning fish of its stocks with that
 * probability, or as {@link SelectiveCatch} shares it out.
 */
final class Fishing {
  /**
   * Where the loss in the river depends on the fish that pass, the rate and the loss settle
   * together.
   */
  private static final int MOST_ROUNDS = 50;

  private final List<FishedStock> stocks;
  private final Fishery fishery;
  private final HarvestRates.Plan plan;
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
      List<FishedStock> stocks,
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
    plan = HarvestRates.of(fishery.harvest(), stocks, environment);
  }

  List<FishedStock> stocks() {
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
        stocks.get(i).earlier().add(fish -> risk(stock, fish), onWholeRun, selective != null);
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
}
