package org.redd.population;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redd.random.Streams;
import org.redd.scenario.Place;
import org.redd.scenario.Resolution;
import org.redd.scenario.StockType;
import org.redd.table.Numbers;

/** Makes new shoals and pairs their parents, with identities where the resolution has them. */
final class Nursery {
  /** Whole numbers are exact in a double up to 9e15. */
  private static final double MOST_FISH = 1e15;

  private static final StockType[] TYPES = StockType.values();

  private final Place place;
  private final Resolution resolution;
  private final long mostCouples;
  private UniformRandomProvider random = Streams.generator(0);
  private FishIds ids = new FishIds();

  Nursery(Place place, Resolution resolution, long memory) {
    this.place = place;
    this.resolution = resolution;
    this.mostCouples = Math.min(Integer.MAX_VALUE - 8, memory / Couples.BYTES_EACH);
  }

  /** Starts a trial, and returns the chance that acts on its fish. */
  Chance begin(long fatesKey, FishIds ids) {
    this.ids = ids;
    random = Streams.generator(fatesKey);
    return resolution == Resolution.EXPECTED ? new Chance.Expected() : new Chance.Drawn(random);
  }

  Shoal shoal(int broodYear, Sex sex, StockType type, double count, @Nullable Mothers mothers) {
    Brood brood = null;
    if (resolution == Resolution.INDIVIDUAL) {
      long key = random.nextLong();
      brood =
          new Brood(
              new IdRun(ids.take((long) count), (long) count, key),
              key,
              mothers == null ? null : mothers.couples());
    }
    return new Shoal(
        new Shoal.Birth(
            broodYear, sex, type, mothers == null ? Shoal.NO_BEACH : mothers.beach(), brood),
        0,
        count);
  }

  List<Mothers> mate(List<Shoal> adults, int year) {
    List<Mothers> mothers = new ArrayList<>();
    for (int beach : adults.stream().mapToInt(Shoal::beach).distinct().sorted().toArray()) {
      List<Shoal> males =
          adults.stream().filter(shoal -> shoal.beach() == beach && !shoal.isFemale()).toList();
      for (StockType type : TYPES) {
        List<Shoal> females =
            adults.stream()
                .filter(shoal -> shoal.beach() == beach && shoal.isFemale() && shoal.type() == type)
                .toList();
        if (!females.isEmpty() && !males.isEmpty()) {
          mothers.add(
              new Mothers(type, beach, Shoal.total(females), year, couples(females, males, year)));
        }
      }
    }
    return mothers;
  }

  void requireCountable(double fish, int year) {
    if (!(fish <= MOST_FISH)) {
      throw place.error(
          "the brood of %s passes a thousand million million fish. Limit the stock's growth, as with ocean.ceiling."
              .formatted(year));
    }
  }

  private @Nullable Couples couples(List<Shoal> females, List<Shoal> males, int year) {
    if (resolution != Resolution.INDIVIDUAL) {
      return null;
    }
    double fish = Math.max(Shoal.total(females), Shoal.total(males));
    if (fish > mostCouples) {
      throw place.error(
          ("%s fish of one sex spawn in %s, too many to follow one by one in this much memory. Use"
                  + " --resolution cohort, or allow more memory, as with JAVA_OPTS=-Xmx8g.")
              .formatted(Numbers.readable(fish), year));
    }
    return new Couples(new Roll(females), new Roll(males), random);
  }
}
