package org.redd.experiment.metrics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.redd.population.Ledger;
import org.redd.population.Ledger.Column;
import org.redd.population.Population;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.Unit;
import org.redd.scenario.stock.Recruitment;
import org.redd.scenario.stock.Spawning;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.StockType;
import org.redd.simulation.Simulation;

/**
 * Reads a unit's yearly quantities from its ledgers. NaN means that one has no value, as with the
 * harvest rate of a year with no run, and is left out of every summary.
 */
public final class Quantities {
  /**
   * One ledger, and what must be known to read it.
   *
   * @param mixing where pHOS is read: past any weir, even if spawners are counted before it
   */
  private record StockLedger(
      Ledger ledger,
      Stage spawners,
      Stage mixing,
      Recruitment.Gives gives,
      boolean hasHatcheryFish,
      boolean takesBroodstock,
      boolean hasProgramme,
      boolean hasCaptives,
      Spawning spawning) {}

  private static final Set<Quantity> SELECTIVE =
      EnumSet.range(Quantity.RELEASE_DEATHS, Quantity.HARVEST_TARGET_MISSED);

  private final List<StockLedger> pages = new ArrayList<>();
  private final boolean successIsGiven;

  /** Reads whatever year the simulation is in at the time of asking. */
  public Quantities(Unit unit, Simulation simulation) {
    boolean beach = unit.kind() == Unit.Kind.BEACHES;
    for (String name : unit.stocks()) {
      Stock stock = requireNonNull(simulation.setup().model().stocks().get(name));
      Population population = requireNonNull(simulation.populations().get(name));
      Stage spawners =
          beach || stock.spawning().countedAt() == Spawning.CountedAt.BEACH
              ? Stage.SPAWNER
              : Stage.ESCAPEMENT;
      pages.add(
          new StockLedger(
              beach ? population.beachLedger(unit.beach()) : population.ledger(),
              spawners,
              stock.hasManagedHatchery() ? Stage.SPAWNER : spawners,
              stock.recruitment() == null ? Recruitment.Gives.FRY : stock.recruitment().gives(),
              !beach
                  && (stock.hatchery() != null
                      || stock.stocking() != null
                      || simulation.setup().model().getsYoung(name)),
              !beach
                  && (stock.broodstock() != null
                      || simulation.setup().model().getsBroodstock(name)),
              !beach && stock.hatchery() != null && stock.hasManagedHatchery(),
              !beach && stock.hatchery() != null && stock.hatchery().captive() != null,
              stock.spawning()));
    }
    successIsGiven = pages.stream().anyMatch(page -> page.spawning().relativeSuccess() != null);
  }

  public double read(Quantity quantity) {
    if (quantity == Quantity.P_HOS) {
      return mixing(StockType.HATCHERY) / mixing(StockType.values());
    } else if (quantity == Quantity.PNI) {
      return naturalInfluence();
    } else if (quantity == Quantity.EFFECTIVE_P_HOS) {
      return successIsGiven ? effectivePhos() : Double.NaN;
    } else if (quantity == Quantity.APPARENT_P_HOS) {
      return read(Quantity.MARKED_SPAWNERS) / mixing(StockType.values());
    } else if (quantity == Quantity.HARVEST_RATE) {
      return sum(Stage.RETURNING, Column.CAUGHT) / read(Quantity.RUN);
    } else if (quantity == Quantity.EXPLOITATION_RATE) {
      double atSea = read(Quantity.ADULT_EQUIVALENTS_KILLED);
      double adults =
          sum(Stage.RETURNING, Column.CAUGHT) + sum(Stage.RETURNING, Column.DIED_AFTER_RELEASE);
      return (atSea + adults) / (atSea + read(Quantity.RUN));
    } else if (SELECTIVE.contains(quantity)) {
      return readSelective(quantity);
    } else if (quantity.needsMonitoring() && !quantity.isCount() && pages.size() > 1) {
      // Managers judge stocks, and a group has no status of its own.
      return Double.NaN;
    }
    double total = 0;
    for (StockLedger page : pages) {
      total += read(quantity, page);
    }
    return quantity.isCount() ? total : total / pages.size();
  }

  /** Absent unless a selective fishery meets one of the stocks; the others then count as 0. */
  private double readSelective(Quantity quantity) {
    boolean fished = false;
    double total = 0;
    for (StockLedger page : pages) {
      fished |= !Double.isNaN(page.ledger().noted(Quantity.HARVEST_TARGET_MISSED));
      double noted = page.ledger().noted(quantity);
      total += Double.isNaN(noted) ? 0 : noted;
    }
    if (!fished) {
      return Double.NaN;
    }
    return switch (quantity) {
      case RELEASE_DEATHS ->
          sum(Stage.OCEAN, Column.DIED_AFTER_RELEASE)
              + sum(Stage.RETURNING, Column.DIED_AFTER_RELEASE);
      case IMMATURE_CATCH -> sum(Stage.OCEAN, Column.CAUGHT);
      case HARVEST_TARGET_MISSED -> Math.min(1, total);
      default -> total;
    };
  }

  private double sum(Stage stage, Column column) {
    double total = 0;
    for (StockLedger page : pages) {
      total += page.ledger().total(stage, column);
    }
    return total;
  }

  public void addLossesTo(Losses losses) {
    for (StockLedger page : pages) {
      losses.add(page.ledger());
    }
  }

  /** Whether the quantity is counted in spring, which the first year does not have. */
  public static boolean isCountedInSpring(Quantity quantity) {
    return quantity == Quantity.FRY
        || quantity == Quantity.SMOLTS
        || quantity == Quantity.RELEASES
        || quantity == Quantity.HATCHERY_SMOLTS
        || quantity == Quantity.HATCHERY_RECRUITS;
  }

  /** pNOB / (pNOB + effective pHOS). A managed programme with no fish in the wild has 1. */
  private double naturalInfluence() {
    double natural = read(Quantity.P_NOB);
    double hatchery = effectivePhos();
    return hatchery == 0 && pages.stream().allMatch(StockLedger::hasProgramme)
        ? 1
        : natural / (natural + hatchery);
  }

  /** g HOS / (NOS + g HOS). */
  private double effectivePhos() {
    double hatchery = 0;
    for (StockLedger page : pages) {
      hatchery +=
          page.spawning().hatcherySuccess()
              * page.ledger().reached(page.mixing(), StockType.HATCHERY);
    }
    return hatchery / (mixing(StockType.WILD, StockType.UNCLIPPED) + hatchery);
  }

  private double mixing(StockType... types) {
    double fish = 0;
    for (StockLedger page : pages) {
      for (StockType type : types) {
        fish += page.ledger().reached(page.mixing(), type);
      }
    }
    return fish;
  }

  private static double read(Quantity quantity, StockLedger page) {
    Ledger ledger = page.ledger();
    Stage spawners = page.spawners();
    return switch (quantity) {
      case SPAWNERS -> ledger.reached(spawners);
      case FEMALE_SPAWNERS -> ledger.reached(spawners, Sex.FEMALE);
      case WILD_SPAWNERS -> ledger.reached(spawners, StockType.WILD);
      case UNCLIPPED_SPAWNERS -> ledger.reached(spawners, StockType.UNCLIPPED);
      case HATCHERY_SPAWNERS -> ledger.reached(spawners, StockType.HATCHERY);
      case NATURAL_ORIGIN_SPAWNERS ->
          ledger.reached(spawners, StockType.WILD) + ledger.reached(spawners, StockType.UNCLIPPED);
      case RUN -> ledger.total(Stage.RETURNING, Column.ADDED);
      case CATCH -> ledger.caught();
      case ESCAPEMENT -> ledger.reached(Stage.ESCAPEMENT);
      case FRY ->
          page.gives() == Recruitment.Gives.FRY
              ? ledger.total(Stage.FRY, Column.ADDED)
              : Double.NaN;
      case SMOLTS ->
          page.gives() != Recruitment.Gives.ADULTS ? ledger.reached(Stage.POST_SMOLT) : Double.NaN;
      case HATCHERY_SMOLTS ->
          page.hasHatcheryFish()
              ? ledger.reached(Stage.POST_SMOLT, StockType.HATCHERY)
              : Double.NaN;
      case HATCHERY_RECRUITS ->
          page.hasHatcheryFish()
              ? ledger.total(Stage.OCEAN, Column.ADDED, StockType.HATCHERY)
              : Double.NaN;
      // A floor may strike spawners out after their marks were counted.
      case MARKED_SPAWNERS ->
          Math.min(ledger.noted(quantity), ledger.reached(Stage.SPAWNER, StockType.HATCHERY));
      case RELEASES ->
          page.hasProgramme()
              ? ledger.total(Stage.UNFED_FRY, Column.ADDED)
                  + ledger.total(Stage.FED_FRY, Column.ADDED)
                  + ledger.total(Stage.RELEASED_SMOLT, Column.ADDED)
              : Double.NaN;
      case BROODSTOCK -> page.takesBroodstock() ? ledger.reached(Stage.BROODSTOCK) : Double.NaN;
      case OCEAN_CATCH -> Math.max(0, ledger.caught() - ledger.noted(Quantity.TERMINAL_CATCH));
      case CAPTIVE_SPAWNERS ->
          page.hasCaptives() ? ledger.reached(Stage.CAPTIVE_SPAWNER) : Double.NaN;
      // Captive brood are hatchery-origin parents, as their young have never seen the wild.
      case P_NOB ->
          (ledger.reached(Stage.BROODSTOCK, StockType.WILD)
                  + ledger.reached(Stage.BROODSTOCK, StockType.UNCLIPPED))
              / (ledger.reached(Stage.BROODSTOCK) + ledger.reached(Stage.CAPTIVE_SPAWNER));
      default -> ledger.noted(quantity);
    };
  }
}
