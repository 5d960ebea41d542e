package org.redd.lifecycle.management;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.redd.lifecycle.LifeProcess;
import org.redd.lifecycle.Phase;
import org.redd.population.FishGroup;
import org.redd.population.Ledger;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.stock.Monitoring;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.StockType;
import org.redd.scenario.value.YearSpan;
import org.redd.status.StatusCriteria.Benchmarks;

/**
 * Rebuilds each year's natural-origin run from the counts, and every few years fits the benchmarks
 * afresh, starting as soon as there are enough broods.
 */
final class BenchmarkRefit {
  private final Population population;
  private final Monitoring.Refit schedule;
  private final CountedBroods broods;

  /** This year's natural-origin run, by age. */
  private final double[] maturing;

  private int nextFit;

  BenchmarkRefit(Population population, Stock stock, Monitoring.Refit schedule, YearSpan years) {
    this.population = population;
    this.schedule = schedule;
    broods = new CountedBroods(years, stock.ocean().youngestAge(), stock.ocean().oldestAge());
    maturing = new double[stock.ocean().oldestAge() + 1];
  }

  /**
   * The run's ages are those that maturation takes from the sea. Asking the adults themselves would
   * change their draws.
   */
  List<LifeProcess> ageing() {
    return List.of(
        LifeProcess.at(
            Phase.MATURATION,
            year -> {
              Arrays.fill(maturing, 0);
              addThoseAtSea(year, 1);
            }),
        LifeProcess.afterMoves(Phase.MATURATION, year -> addThoseAtSea(year, -1)));
  }

  void begin() {
    broods.clear();
    nextFit = Integer.MIN_VALUE;
  }

  /**
   * Enters the year's counts, and returns new benchmarks if a fit is due and gives any.
   *
   * @param countError the factor on all adults that were not caught; NaN in a year with no count
   */
  Optional<Benchmarks> closeYear(
      int year, double spawnersCounted, double countError, double catchError) {
    double run = natural(Ledger.Column.ADDED);
    double caught = natural(Ledger.Column.CAUGHT);
    double[] shares = Arrays.stream(maturing).map(fish -> run > 0 ? fish / run : 0).toArray();
    broods.add(year, spawnersCounted, caught * catchError + (run - caught) * countError, shares);
    if (year < nextFit || broods.size() < schedule.leastBroods()) {
      return Optional.empty();
    }
    nextFit = year + schedule.every();
    return broods.benchmarks();
  }

  private double natural(Ledger.Column column) {
    return population.ledger().total(Stage.RETURNING, column, StockType.WILD)
        + population.ledger().total(Stage.RETURNING, column, StockType.UNCLIPPED);
  }

  private void addThoseAtSea(int year, int sign) {
    for (FishGroup fish : population.in(Stage.OCEAN)) {
      if (fish.type() != StockType.HATCHERY && fish.count() > 0) {
        maturing[fish.ageIn(year)] += sign * fish.count();
      }
    }
  }
}
