package org.redd.population;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redd.random.Gamma;
import org.redd.random.Streams;
import org.redd.scenario.Place;
import org.redd.scenario.Resolution;
import org.redd.scenario.StockType;
import org.redd.table.Numbers;

/** Makes new shoals and pairs their parents, with identities where the resolution has them. */
final class Nursery {
  /** Whole numbers are exact in a double up to 9e15. */
  private static final double MOST_FISH = 1e15;

  /**
   * What a spawner costs to remember: a mate and a weight, and its genes where they are followed.
   */
  private static final int BYTES_A_SPAWNER = 12;

  private static final int BYTES_A_BREEDER = 400;

  private static final Comparator<Shoal> BY_BEACH_AND_TYPE =
      Comparator.comparingInt(Shoal::beach).thenComparing(Shoal::type);

  private final Place place;
  private final Resolution resolution;
  private final long memory;
  private UniformRandomProvider random = Streams.generator(0);
  private FishIds ids = new FishIds();
  private @Nullable Heredity heredity;

  Nursery(Place place, Resolution resolution, long memory) {
    this.place = place;
    this.resolution = resolution;
    this.memory = memory;
  }

  /** Starts a trial, and returns the chance that acts on its fish. */
  Chance begin(long fatesKey, FishIds ids, @Nullable Heredity heredity) {
    this.ids = ids;
    this.heredity = heredity;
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

  /** Mates adults beach by beach. It sorts them. */
  List<Mothers> mate(List<Shoal> adults, int year, boolean inHatchery, Pairing pairing) {
    adults.sort(BY_BEACH_AND_TYPE);
    List<Mothers> mothers = new ArrayList<>();
    for (int next = 0; next < adults.size(); ) {
      int beach = adults.get(next).beach();
      List<Shoal> females = new ArrayList<>();
      List<Shoal> males = new ArrayList<>();
      for (; next < adults.size() && adults.get(next).beach() == beach; next++) {
        (adults.get(next).isFemale() ? females : males).add(adults.get(next));
      }
      mate(females, males, year, inHatchery, pairing, mothers);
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

  private void mate(
      List<Shoal> females,
      List<Shoal> males,
      int year,
      boolean inHatchery,
      Pairing pairing,
      List<Mothers> mothers) {
    boolean individual = resolution == Resolution.INDIVIDUAL;
    Heredity.Spawners spawners = individual ? gather(females, males, year, inHatchery) : null;
    if (females.isEmpty() || males.isEmpty()) {
      return;
    }
    Roll dams = individual ? new Roll(females) : null;
    Roll sires = individual ? new Roll(males) : null;
    int[] mates =
        dams == null || sires == null
            ? new int[0]
            : mates(dams.size(), sires.size(), inHatchery, pairing, spawners);
    Heredity.Family[] families = spawners == null ? null : spawners.cross(mates);
    int first = 0;
    for (int next = 0; next < females.size(); ) {
      Shoal kind = females.get(next);
      double count = 0;
      for (; next < females.size() && females.get(next).type() == kind.type(); next++) {
        count += females.get(next).count();
      }
      Couples couples =
          dams == null || sires == null
              ? null
              : new Couples(dams, sires, mates, families, first, (int) count);
      first += (int) count;
      mothers.add(
          new Mothers(kind.type(), kind.beach(), year, output(count, couples, pairing), couples));
    }
  }

  private Mothers.Output output(double females, @Nullable Couples couples, Pairing pairing) {
    if (couples != null) {
      return couples.weigh(pairing.fecundityCv(), random);
    }
    return new Mothers.Output(
        Gamma.sumOfUnitMeans(
            random, females, resolution == Resolution.COHORT ? pairing.fecundityCv() : 0),
        1);
  }

  private int[] mates(
      int females,
      int males,
      boolean inHatchery,
      Pairing pairing,
      Heredity.@Nullable Spawners spawners) {
    if (inHatchery) {
      return MateChoice.inTurn(females, males, pairing.avoidKin() ? spawners : null, random);
    }
    return pairing.maleSuccessCv() == 0 && pairing.femalesPerMale() >= females
        ? MateChoice.atRandom(females, males, random)
        : MateChoice.bySuccess(females, males, pairing, random);
  }

  private Heredity.@Nullable Spawners gather(
      List<Shoal> females, List<Shoal> males, int year, boolean inHatchery) {
    double fish = Shoal.total(females) + Shoal.total(males);
    if (fish
        > Math.min(
            Integer.MAX_VALUE / 2,
            memory / (heredity == null ? BYTES_A_SPAWNER : BYTES_A_BREEDER))) {
      throw place.error(
          ("%s fish spawn in %s, too many to follow one by one in this much memory. Use"
                  + " --resolution cohort, or allow more memory, as with JAVA_OPTS=-Xmx8g.")
              .formatted(Numbers.readable(fish), year));
    }
    return heredity == null
        ? null
        : heredity.gather(families(females), families(males), year, inHatchery);
  }

  private static Heredity.@Nullable Family[] families(List<Shoal> shoals) {
    Heredity.@Nullable Family[] families = new Heredity.Family[(int) Shoal.total(shoals)];
    int fish = 0;
    for (Shoal shoal : shoals) {
      for (int i = 0; i < shoal.count(); i++) {
        families[fish++] = shoal.brood().family(shoal.firstSerial() + i);
      }
    }
    return families;
  }
}
