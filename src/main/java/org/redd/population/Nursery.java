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
      Couples couples = mothers == null ? null : mothers.couples();
      brood = new Brood(ids.take((long) count), (long) count, random.nextLong(), couples);
    }
    return new Shoal(broodYear, sex, type, 0, count, brood, 0);
  }

  List<Mothers> mate(List<Shoal> adults, int year) {
    List<Shoal> males = new ArrayList<>(adults);
    males.removeIf(Shoal::isFemale);
    List<Mothers> mothers = new ArrayList<>();
    for (StockType type : TYPES) {
      List<Shoal> females = new ArrayList<>(adults);
      females.removeIf(shoal -> !shoal.isFemale() || shoal.type() != type);
      if (!females.isEmpty() && !males.isEmpty()) {
        mothers.add(new Mothers(type, Shoal.total(females), year, couples(females, males, year)));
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
    if (Shoal.total(females) > mostCouples) {
      throw place.error(
          ("%s females spawn in %s, too many to follow one by one in this much memory. Use"
                  + " --resolution cohort, or allow more memory, as with JAVA_OPTS=-Xmx8g.")
              .formatted(Numbers.readable(Shoal.total(females)), year));
    }
    return new Couples(females, males, random);
  }
}
