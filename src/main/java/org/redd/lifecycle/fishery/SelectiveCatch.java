package org.redd.lifecycle.fishery;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.population.Fate;
import org.redd.population.FishGroup;
import org.redd.population.Ledger;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.fishery.Fishery;
import org.redd.scenario.fishery.HarvestRule;
import org.redd.scenario.stock.StockType;

/**
 * Which fish a fishery kills when it selects by mark or age, or takes immature fish. Its rate is
 * measured on the fish that it is after: hatchery fish if it keeps only marked ones, or else all.
 * Its stocks meet one {@link FishingEffort}, unless each has a goal of its own.
 */
final class SelectiveCatch {
  /** Where no fish is released, effort has no cost and this is as good as no limit. */
  private static final double ENDLESS_EFFORT = 1e6;

  private final Fishery fishery;
  private final List<FishedStock> stocks;
  private final List<FisheryExposure> exposures;
  private final boolean beforeSeason;
  private final Stage stage;
  private final @Nullable Series releaseMortality;
  private final double usualMarkRate;

  /** By stock; empty for a fishery on adults. */
  private final List<AdultEquivalents> equivalents;

  private final FishingEffort[] efforts;
  private int year;

  SelectiveCatch(
      Fishery fishery,
      List<FishedStock> stocks,
      List<FisheryExposure> exposures,
      Environment environment,
      boolean beforeSeason) {
    this.fishery = fishery;
    this.stocks = stocks;
    this.exposures = exposures;
    this.beforeSeason = beforeSeason;
    stage = fishery.immature() ? Stage.OCEAN : Stage.RETURNING;
    releaseMortality =
        fishery.markSelective() && fishery.releaseMortality() != null
            ? environment.series(fishery.releaseMortality())
            : null;
    usualMarkRate = fishery.markSelective() ? MarkRates.usual(fishery, stocks) : 1;
    equivalents =
        fishery.immature()
            ? stocks.stream().map(each -> new AdultEquivalents(each.stock(), environment)).toList()
            : List.of();
    efforts = new FishingEffort[stocks.size()];
    if (fishery.vulnerability() != null && !fishery.immature()) {
      stocks.forEach(stock -> stock.population().keepAdultAges());
    }
  }

  /** What the harvest rule sees of a stock: this year's run of the fish that it is after. */
  double run(int stock, int year) {
    double run = 0;
    for (FishGroup fish : stocks.get(stock).population().in(stage)) {
      run += isSought(fish) ? arriving(stock, fish) * maturing(stock, fish, year) : 0;
    }
    return run;
  }

  /** Sets the year's effort, from each stock's rate. */
  void settle(int year, double[] rates) {
    this.year = year;
    int together = fishery.harvest() instanceof HarvestRule.StockEscapement ? 1 : stocks.size();
    for (int first = 0; first < stocks.size(); first += together) {
      int end = first + together;
      double target = Math.min(1, rates[first]);
      FishingEffort effort = countIn(first, end, false);
      boolean outOfReach = false;
      if (fishery.markSelective() && !effort.hasFishToKeep()) {
        // People still fish, as hard as if the fish that are there had the usual marks.
        outOfReach = effort.hasFish() && target > 0;
        effort = countIn(first, end, true);
      }
      double limit = fishery.markSelective() ? fishery.maxEffort() : ENDLESS_EFFORT;
      outOfReach |= effort.meet(target, limit) > FishingEffort.TOLERANCE;
      Arrays.fill(efforts, first, end, effort);
      for (FishedStock stock : stocks.subList(first, end)) {
        Ledger ledger = stock.population().ledger();
        boolean missed = outOfReach || ledger.noted(Quantity.HARVEST_TARGET_MISSED) > 0;
        ledger.note(Quantity.HARVEST_TARGET_MISSED, missed ? 1 : 0);
      }
    }
  }

  /** The chance that a fish is kept or dies after release. */
  double risk(int stock, FishGroup fish) {
    return kept(stock, fish) + releaseDeath(stock, fish);
  }

  /** Fishes those of a stock that are passing now. */
  void fish(int stock) {
    Population population = stocks.get(stock).population();
    double before = adultEquivalents(stock);
    // No fish runs both risks, so the second needs no allowance for the first.
    population.lose(stage, Fate.CAUGHT, fish -> kept(stock, fish));
    if (fishery.markSelective()) {
      population.lose(stage, Fate.DIED_AFTER_RELEASE, fish -> releaseDeath(stock, fish));
    }
    if (fishery.immature()) {
      population
          .ledger()
          .addToNote(Quantity.ADULT_EQUIVALENTS_KILLED, before - adultEquivalents(stock));
    }
  }

  /** An effort that is yet to be set, with the fish of some stocks on which it is measured. */
  private FishingEffort countIn(int first, int end, boolean asIfMarked) {
    FishingEffort effort =
        new FishingEffort(releaseMortality == null ? 0 : releaseMortality.in(year));
    for (int stock = first; stock < end; stock++) {
      for (FishGroup fish : stocks.get(stock).population().in(stage)) {
        if ((asIfMarked || isSought(fish))
            && (exposures.isEmpty() || exposures.get(stock).passesWhileOpen(fish.body()))) {
          double count = arriving(stock, fish);
          effort.add(
              vulnerability(stock, fish),
              asIfMarked ? usualMarkRate : isKeepable(fish) ? 1 : 0,
              count * (countsHeads() ? 1 : equivalents.get(stock).of(fish, year)),
              count * maturing(stock, fish, year));
        }
      }
    }
    return effort;
  }

  /** Of the fish at sea now; 0 for a fishery on adults. */
  private double adultEquivalents(int stock) {
    double total = 0;
    if (fishery.immature()) {
      for (FishGroup fish : stocks.get(stock).population().in(stage)) {
        total += fish.count() * equivalents.get(stock).of(fish, year);
      }
    }
    return total;
  }

  /** Those of a group that will get as far as this fishery. */
  private double arriving(int stock, FishGroup fish) {
    return beforeSeason ? stocks.get(stock).earlier().passing(fish) : fish.count();
  }

  private double maturing(int stock, FishGroup fish, int year) {
    return countsHeads() ? 1 : equivalents.get(stock).maturing(fish, year);
  }

  /** A quota is in fish, even at sea. */
  private boolean countsHeads() {
    return !fishery.immature() || fishery.harvest() instanceof HarvestRule.FixedCatch;
  }

  private boolean isSought(FishGroup fish) {
    return !fishery.markSelective() || fish.type() == StockType.HATCHERY;
  }

  private boolean isKeepable(FishGroup fish) {
    return !fishery.markSelective() || fish.isMarked();
  }

  private double kept(int stock, FishGroup fish) {
    return isKeepable(fish) ? efforts[stock].kept(vulnerability(stock, fish)) : 0;
  }

  private double releaseDeath(int stock, FishGroup fish) {
    if (isKeepable(fish)) {
      return 0;
    }
    return fish.type() == StockType.HATCHERY
        ? efforts[stock].hatcheryReleaseDeath(vulnerability(stock, fish))
        : efforts[stock].naturalReleaseDeath(vulnerability(stock, fish));
  }

  private double vulnerability(int stock, FishGroup fish) {
    Map<Integer, Double> byAge = fishery.vulnerability();
    return (byAge == null ? 1 : byAge.getOrDefault(fish.ageIn(year), 0.0))
        * (exposures.isEmpty() ? 1 : exposures.get(stock).vulnerability(fish.body()));
  }
}
