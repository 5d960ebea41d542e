package org.redd.population;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.StockType;

/** Makes a population's new groups, with identities where the resolution has them. */
public final class Additions {
  private final Population population;
  private final double femaleShare;
  private final Resolution resolution;
  private final LedgerWriter ledgers;
  private FishIds ids = new FishIds();
  private BroodTrait.@Nullable Selection selection;

  Additions(Population population, Stock stock, Resolution resolution, LedgerWriter ledgers) {
    this.population = population;
    femaleShare = stock.spawning().femaleShare();
    this.resolution = resolution;
    this.ledgers = ledgers;
  }

  void begin(FishIds ids) {
    this.ids = ids;
  }

  /** For a stock with domestication: from now on its groups carry their brood's trait. */
  public void select(BroodTrait.Selection onTrait) {
    selection = onTrait;
  }

  BroodTrait.@Nullable Selection selection() {
    return selection;
  }

  /** Places fish that are alive when the trial starts. */
  public void found(Stage stage, int broodYear, StockType type, Sex sex, double fish) {
    double count = population.about(fish);
    if (count > 0) {
      ledgers.found(group(broodYear, sex, type, count, null), population.groupsIn(stage));
    }
  }

  /** Adds adults that stray in from hatcheries outside the model. */
  public void addStrays(int broodYear, double fish) {
    StageGroups groups = population.groupsIn(Stage.ESCAPEMENT);
    int residents = groups.size();
    add(Stage.ESCAPEMENT, broodYear, StockType.HATCHERY, fish);
    groups.slice(residents, groups.size()).forEach(FishGroup::setForeign);
  }

  /** Adds a set number of fish whose parents are not simulated. */
  public void add(Stage stage, int broodYear, StockType type, double fish) {
    add(population.groupsIn(stage), broodYear, type, population.about(fish), null);
  }

  void add(
      StageGroups groups, int broodYear, StockType type, double fish, @Nullable Mothers mothers) {
    if (!resolution.hasIndividuals() && !groups.stage().isAdult()) {
      add(groups, broodYear, null, type, fish, mothers);
    } else {
      double females = population.chance().among(fish, femaleShare);
      add(groups, broodYear, Sex.FEMALE, type, females, mothers);
      add(groups, broodYear, Sex.MALE, type, fish - females, mothers);
    }
  }

  private void add(
      StageGroups groups,
      int broodYear,
      @Nullable Sex sex,
      StockType type,
      double fish,
      @Nullable Mothers mothers) {
    if (fish > 0) {
      ledgers.arrive(group(broodYear, sex, type, fish, mothers), groups);
    }
  }

  /**
   * Takes in fish from another stock, and returns how many. Individuals stay themselves among
   * individuals. Counted fish are rounded without bias, and become founders if they need
   * identities.
   */
  public double receive(FishGroup fish, Stage stage) {
    if (stage.isAdult()) {
      fish.setForeign();
    }
    StageGroups groups = population.groupsIn(stage);
    double count = population.about(fish.count());
    if (fish.trait() == null && selection != null) {
      // Those from a stock without the trait are like this one's founders.
      fish.having(selection.founders(fish.type()));
    }
    if (fish.hasIndividuals() && resolution.hasIndividuals()) {
      ledgers.arrive(fish, groups);
    } else if (fish.hasBothSexes() && resolution.hasIndividuals()) {
      double females = population.chance().among(count, femaleShare);
      receive(fish, Sex.FEMALE, females, groups);
      receive(fish, Sex.MALE, count - females, groups);
    } else {
      receive(fish, fish.hasBothSexes() ? null : fish.sex(), count, groups);
    }
    return count;
  }

  private void receive(FishGroup fish, @Nullable Sex sex, double count, StageGroups groups) {
    if (count > 0) {
      ledgers.arrive(
          group(fish.broodYear(), sex, fish.type(), count, null).withPastOf(fish), groups);
    }
  }

  private FishGroup group(
      int broodYear, @Nullable Sex sex, StockType type, double count, @Nullable Mothers mothers) {
    Brood brood = null;
    if (resolution.hasIndividuals()) {
      long key = population.random().nextLong();
      Mothers.Agent agent = mothers == null ? null : mothers.agent();
      brood =
          new Brood(
              new IdRun(ids.take((long) count), (long) count, key),
              key,
              mothers == null ? null : mothers.couples(),
              agent == null ? null : agent.parentage());
    }
    return new FishGroup(
            broodYear,
            sex,
            type,
            mothers == null ? FishGroup.NO_BEACH : mothers.beach(),
            brood,
            0,
            count)
        .having(
            mothers != null
                ? mothers.trait()
                : selection == null ? null : selection.founders(type));
  }
}
