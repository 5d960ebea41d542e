package org.redd.experiment;

import org.redd.population.Ledger;
import org.redd.population.Ledger.Column;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.Stock;
import org.redd.scenario.StockType;

/** Reads each yearly quantity from a stock's ledger. */
final class Quantities {
  private Quantities() {}

  static double read(Quantity quantity, Stock stock, Ledger ledger) {
    Stage spawners =
        stock.spawning().countedAt() == Stock.CountedAt.BEACH ? Stage.SPAWNER : Stage.ESCAPEMENT;
    return switch (quantity) {
      case SPAWNERS -> ledger.total(spawners, Column.ADDED);
      case FEMALE_SPAWNERS -> ledger.total(spawners, Column.ADDED, Sex.FEMALE);
      case WILD_SPAWNERS -> ledger.total(spawners, Column.ADDED, StockType.WILD);
      case UNCLIPPED_SPAWNERS -> ledger.total(spawners, Column.ADDED, StockType.UNCLIPPED);
      case HATCHERY_SPAWNERS -> ledger.total(spawners, Column.ADDED, StockType.HATCHERY);
      case NATURAL_ORIGIN_SPAWNERS ->
          ledger.total(spawners, Column.ADDED, StockType.WILD)
              + ledger.total(spawners, Column.ADDED, StockType.UNCLIPPED);
      case RUN -> ledger.total(Stage.RETURNING, Column.ADDED);
      case CATCH -> ledger.total(Stage.RETURNING, Column.CAUGHT);
      // A year with no run has no harvest rate: 0/0 is NaN, and is left out of every summary.
      case HARVEST_RATE -> read(Quantity.CATCH, stock, ledger) / read(Quantity.RUN, stock, ledger);
      case ESCAPEMENT -> ledger.total(Stage.ESCAPEMENT, Column.ADDED);
      case FRY -> ledger.total(Stage.FRY, Column.ADDED);
      case SMOLTS -> ledger.total(Stage.SMOLT, Column.ADDED);
    };
  }

  /** Whether the quantity is counted in spring, which the first year does not have. */
  static boolean isCountedInSpring(Quantity quantity) {
    return quantity == Quantity.FRY || quantity == Quantity.SMOLTS;
  }
}
