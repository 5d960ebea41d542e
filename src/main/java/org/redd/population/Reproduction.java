package org.redd.population;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redd.random.Gamma;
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

  void found(StageGroups groups, int broodYear, StockType type, Sex sex, double fish) {
    double count = chance.about(fish);
    if (count > 0) {
      ledgers.found(group(broodYear, sex, type, count, null), groups);
    }
  }

  void add(
      StageGroups groups, int broodYear, StockType type, double fish, @Nullable Mothers mothers) {
    if (resolution != Resolution.INDIVIDUAL && !groups.stage().isAdult()) {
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

  void bear(Mothers mothers, StageGroups groups, StockType type, double mean) {
    if (!(mean <= MOST_FISH)) {
      throw place.error(
          "the brood of %s passes a thousand million million fish. Limit the stock's growth, as with ocean.ceiling."
              .formatted(mothers.year()));
    }
    add(groups, mothers.year(), type, chance.births(mean * mothers.survival()), mothers);
    if (mothers.survival() < 1 && groups.stage().isEgg()) {
      // The eggs that their genes kill. A Poisson number splits into two independent ones.
      int viable = groups.size();
      add(groups, mothers.year(), type, chance.births(mean * (1 - mothers.survival())), mothers);
      end(groups, viable, groups.size(), Fate.DIED);
      groups.truncate(viable);
    }
  }

  /** Mates the adults of each beach in turn, and ends their lives. */
  List<Mothers> spawn(StageGroups adults, int year, Pairing pairing) {
    adults.sortForMating();
    List<Mothers> mothers = new ArrayList<>(2);
    int next = 0;
    while (next < adults.size()) {
      int females = next;
      int males = next;
      for (int beach = adults.get(next).beach();
          next < adults.size() && adults.get(next).beach() == beach;
          next++) {
        males += adults.get(next).isFemale() ? 1 : 0;
      }
      Matings matings =
          resolution == Resolution.INDIVIDUAL
              ? matings(adults, females, males, next, year, pairing)
              : null;
      boolean bothSexes = females < males && males < next;
      if (bothSexes) {
        groupByType(adults, females, males, year, pairing, matings, mothers);
      }
      end(adults, females, next, bothSexes ? Fate.SPAWNED : Fate.DIED);
    }
    adults.truncate(0);
    return mothers;
  }

  private void groupByType(
      StageGroups adults,
      int from,
      int to,
      int year,
      Pairing pairing,
      @Nullable Matings matings,
      List<Mothers> mothers) {
    int next = from;
    int first = 0;
    while (next < to) {
      FishGroup kind = adults.get(next);
      double count = 0;
      for (; next < to && adults.get(next).type() == kind.type(); next++) {
        count += adults.get(next).count();
      }
      Couples couples = matings == null ? null : new Couples(matings, first, (int) count);
      Mothers.Output output =
          couples != null
              ? couples.weigh(pairing.fecundityCv(), random)
              : new Mothers.Output(
                  Gamma.sumOfUnitMeans(
                      random, count, resolution == Resolution.COHORT ? pairing.fecundityCv() : 0),
                  1);
      mothers.add(new Mothers(kind.type(), kind.beach(), year, output, couples));
      first += (int) count;
    }
  }

  private @Nullable Matings matings(
      StageGroups adults, int females, int males, int end, int year, Pairing pairing) {
    double fish = FishGroup.total(adults.slice(females, end));
    if (fish > Integer.MAX_VALUE / 2.0 || Matings.bytes(fish, pairing, heredity != null) > memory) {
      throw place.error(
          ("%s fish spawn in %s, too many to follow one by one in this much memory. Use"
                  + " --resolution cohort, or allow more memory, as with JAVA_OPTS=-Xmx8g.")
              .formatted(Numbers.readable(fish), year));
    }
    return Matings.of(
        adults.slice(females, males), adults.slice(males, end), year, pairing, heredity, random);
  }

  private void end(StageGroups groups, int from, int to, Fate fate) {
    for (int i = from; i < to; i++) {
      ledgers.end(groups.get(i), groups.stage(), groups.get(i).count(), fate);
    }
  }

  private FishGroup group(
      int broodYear, @Nullable Sex sex, StockType type, double count, @Nullable Mothers mothers) {
    Brood brood = null;
    if (resolution == Resolution.INDIVIDUAL) {
      long key = random.nextLong();
      brood =
          new Brood(
              new IdRun(ids.take((long) count), (long) count, key),
              key,
              mothers == null ? null : mothers.couples());
    }
    return new FishGroup(
        broodYear,
        sex,
        type,
        mothers == null ? FishGroup.NO_BEACH : mothers.beach(),
        brood,
        0,
        count);
  }
}
