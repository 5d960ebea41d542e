package org.redd.population;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redd.random.Streams;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.stock.StockType;
import org.redd.scenario.value.Place;
import org.redd.text.Numbers;

/** Spawns adults and makes new groups, with identities where the resolution has them. */
final class Reproduction {
  /** Whole numbers are exact in a double up to 9e15. */
  private static final double MOST_FISH = 1e15;

  private final Place place;
  private final double femaleShare;
  private final Resolution resolution;
  private final long memory;
  private final LedgerWriter ledgers;
  private UniformRandomProvider random = Streams.generator(0);
  private Chance chance = new Chance.Expected();
  private FishIds ids = new FishIds();
  private @Nullable Heredity heredity;
  private BroodTrait.@Nullable Selection selection;

  Reproduction(Stock stock, Resolution resolution, long memory, LedgerWriter ledgers) {
    place = stock.place();
    femaleShare = stock.spawning().femaleShare();
    this.resolution = resolution;
    this.memory = memory;
    this.ledgers = ledgers;
  }

  /** Starts a trial, and returns the chance that acts on its fish. */
  Chance begin(long fatesKey, FishIds ids, @Nullable Heredity heredity) {
    this.ids = ids;
    this.heredity = heredity;
    random = Streams.generator(fatesKey);
    chance = resolution == Resolution.EXPECTED ? new Chance.Expected() : new Chance.Drawn(random);
    return chance;
  }

  void select(BroodTrait.Selection onTrait) {
    selection = onTrait;
  }

  UniformRandomProvider random() {
    return random;
  }

  void found(StageGroups groups, int broodYear, StockType type, Sex sex, double fish) {
    double count = chance.about(fish);
    if (count > 0) {
      ledgers.found(group(broodYear, sex, type, count, null), groups);
    }
  }

  void add(
      StageGroups groups, int broodYear, StockType type, double fish, @Nullable Mothers mothers) {
    if (!resolution.hasIndividuals() && !groups.stage().isAdult()) {
      add(groups, broodYear, null, type, fish, mothers);
    } else {
      double females = chance.among(fish, femaleShare);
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
  double receive(FishGroup fish, StageGroups groups) {
    double count = chance.about(fish.count());
    if (fish.trait() == null && selection != null) {
      // Those from a stock without the trait are like this one's founders.
      fish.having(selection.founders(fish.type()));
    }
    if (fish.hasIndividuals() && resolution.hasIndividuals()) {
      ledgers.arrive(fish, groups);
    } else if (fish.hasBothSexes() && resolution.hasIndividuals()) {
      double females = chance.among(count, femaleShare);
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

  void bear(Mothers mothers, StageGroups groups, StockType type, double mean) {
    if (!(mean <= MOST_FISH)) {
      throw place.error(
          "the brood of %s passes a thousand million million fish. Limit the stock's growth, as with ocean.ceiling."
              .formatted(mothers.year()));
    }
    double young = chance.births(mean * mothers.survival());
    add(groups, mothers.year(), type, young, mothers);
    if (mothers.survival() < 1 && groups.stage().isEgg()) {
      // The eggs that their genes kill. A Poisson number splits into two independent ones.
      // They are kept apart, as counted eggs would merge with the living.
      StageGroups dead = new StageGroups(groups.stage());
      double killed = chance.births(mean * (1 - mothers.survival()));
      add(dead, mothers.year(), type, killed, mothers);
      end(dead, 0, dead.size(), Fate.DIED);
      young += killed;
    }
    Mothers.Agent agent = mothers.agent();
    if (agent != null && groups.stage().isEgg()) {
      agent.body().lay(young);
    }
  }

  /** Mates the adults of each beach in turn, and ends their lives. */
  List<Mothers> spawn(StageGroups adults, int year, Pairing pairing) {
    List<Mothers> mothers = new ArrayList<>(2);
    int first = 0;
    for (SpawningGroup beach : byBeach(adults, year, pairing)) {
      if (beach.hasBothSexes()) {
        mothers.addAll(
            resolution == Resolution.AGENT
                ? beach.pairAgents(ledgers.day(), random)
                : beach.byStockType(resolution, random));
      }
      int next = first + beach.females().size() + beach.males().size();
      end(adults, first, next, beach.hasBothSexes() ? Fate.SPAWNED : Fate.DIED);
      first = next;
    }
    adults.truncate(0);
    return mothers;
  }

  List<Mothers> mothersOfRedds(StageGroups deadSpawners, int year, Pairing pairing) {
    List<Mothers> mothers = new ArrayList<>();
    for (SpawningGroup beach : byBeach(deadSpawners, year, pairing)) {
      mothers.addAll(beach.hasBothSexes() ? beach.asMated(random) : List.of());
    }
    return mothers;
  }

  /** Sorts the adults into their beaches. Their genes are counted even if one sex is missing. */
  private List<SpawningGroup> byBeach(StageGroups adults, int year, Pairing pairing) {
    adults.sortForMating();
    List<SpawningGroup> beaches = new ArrayList<>(1);
    int next = 0;
    while (next < adults.size()) {
      int first = next;
      int firstMale = next;
      for (int beach = adults.get(next).beach();
          next < adults.size() && adults.get(next).beach() == beach;
          next++) {
        firstMale += adults.get(next).isFemale() ? 1 : 0;
      }
      List<FishGroup> females = adults.slice(first, firstMale);
      List<FishGroup> males = adults.slice(firstMale, next);
      if (resolution.hasIndividuals()) {
        requireMemory(FishGroup.total(females) + FishGroup.total(males), year, pairing);
      }
      Heredity.Spawners genes =
          heredity == null
              ? null
              : heredity.gather(
                  Matings.origins(females, pairing),
                  Matings.origins(males, pairing),
                  year,
                  pairing.inHatchery());
      beaches.add(new SpawningGroup(females, males, year, pairing, genes, selection));
    }
    return beaches;
  }

  private void requireMemory(double fish, int year, Pairing pairing) {
    if (fish > Integer.MAX_VALUE / 2.0 || Matings.bytes(fish, pairing, heredity != null) > memory) {
      throw place.error(
          ("%s fish spawn in %s, too many to follow one by one in this much memory. Use"
                  + " --resolution cohort, or allow more memory, as with JAVA_OPTS=-Xmx8g.")
              .formatted(Numbers.readable(fish), year));
    }
  }

  private void end(StageGroups groups, int from, int to, Fate fate) {
    for (int i = from; i < to; i++) {
      ledgers.end(groups.get(i), groups.stage(), groups.get(i).count(), fate);
    }
  }

  private FishGroup group(
      int broodYear, @Nullable Sex sex, StockType type, double count, @Nullable Mothers mothers) {
    Brood brood = null;
    if (resolution.hasIndividuals()) {
      long key = random.nextLong();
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
