package org.redd.experiment;

import org.redd.population.Ledger;
import org.redd.population.Ledger.Column;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.Recruitment;
import org.redd.scenario.Stock;
import org.redd.scenario.StockType;

/**
 * Reads each yearly quantity from a stock's ledger. NaN means that it has no value, as with the
 * harvest rate of a year with no run, and is left out of every summary.
 */
final class Quantities {
  private Quantities() {}

  static double read(Quantity quantity, Stock stock, Ledger ledger) {
    Stage spawners =
        stock.spawning().countedAt() == Stock.CountedAt.BEACH ? Stage.SPAWNER : Stage.ESCAPEMENT;
    Recruitment.Gives gives =
        stock.recruitment() == null ? Recruitment.Gives.FRY : stock.recruitment().gives();
    return switch (quantity) {
      case SPAWNERS -> kept(ledger, spawners);
      case FEMALE_SPAWNERS ->
          ledger.total(spawners, Column.ADDED, Sex.FEMALE)
              - ledger.total(spawners, Column.REMOVED, Sex.FEMALE);
      case WILD_SPAWNERS -> kept(ledger, spawners, StockType.WILD);
      case UNCLIPPED_SPAWNERS -> kept(ledger, spawners, StockType.UNCLIPPED);
      case HATCHERY_SPAWNERS -> kept(ledger, spawners, StockType.HATCHERY);
      case NATURAL_ORIGIN_SPAWNERS ->
          kept(ledger, spawners, StockType.WILD) + kept(ledger, spawners, StockType.UNCLIPPED);
      case HATCHERY_SHARE -> kept(ledger, spawners, StockType.HATCHERY) / kept(ledger, spawners);
      case RUN -> ledger.total(Stage.RETURNING, Column.ADDED);
      case CATCH -> ledger.total(Stage.RETURNING, Column.CAUGHT);
      case HARVEST_RATE -> read(Quantity.CATCH, stock, ledger) / read(Quantity.RUN, stock, ledger);
      case ESCAPEMENT -> kept(ledger, Stage.ESCAPEMENT);
      case FRY ->
          gives == Recruitment.Gives.FRY ? ledger.total(Stage.FRY, Column.ADDED) : Double.NaN;
      case SMOLTS ->
          gives != Recruitment.Gives.ADULTS ? kept(ledger, Stage.POST_SMOLT) : Double.NaN;
      case HATCHERY_SMOLTS -> kept(ledger, Stage.POST_SMOLT, StockType.HATCHERY);
      case TARGET_HARVEST_RATE, BROODSTOCK, PREDATORS -> ledger.noted(quantity);
    };
  }

  /** Whether the quantity is counted in spring, which the first year does not have. */
  static boolean isCountedInSpring(Quantity quantity) {
    return quantity == Quantity.FRY
        || quantity == Quantity.SMOLTS
        || quantity == Quantity.HATCHERY_SMOLTS;
  }

  /** The fish that reached a stage, less those that a floor or an observed count struck out. */
  private static double kept(Ledger ledger, Stage stage) {
    return ledger.total(stage, Column.ADDED) - ledger.total(stage, Column.REMOVED);
  }

  private static double kept(Ledger ledger, Stage stage, StockType type) {
    return ledger.total(stage, Column.ADDED, type) - ledger.total(stage, Column.REMOVED, type);
  }
}
