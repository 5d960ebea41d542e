package org.redd.population;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.redd.random.Streams;

/** Who mated with whom in one spawning of individual fish. */
final class Matings {
  /** Past this many females, mates at random are not stored but drawn from a key when asked for. */
  private static final int MOST_STORED = 50_000;

  private final SpawnerIndex females;
  private final SpawnerIndex males;
  private final IntUnaryOperator mateOf;
  private final Heredity.@Nullable Families families;

  private Matings(
      SpawnerIndex females,
      SpawnerIndex males,
      Pairing pairing,
      Heredity.@Nullable Spawners spawners,
      UniformRandomProvider random) {
    this.females = females;
    this.males = males;
    if (spawners == null && females.size() > MOST_STORED && pairing.isAtRandom(females.size())) {
      long key = random.nextLong();
      mateOf = female -> Streams.index(Streams.derive(key, female), males.size());
      families = null;
    } else {
      int[] mates = MateChoice.of(females.size(), males.size(), pairing, spawners, random);
      mateOf = female -> mates[female];
      families = spawners == null ? null : spawners.cross(mates);
    }
  }

  /** Null when one sex is missing. The other's genes are still counted. */
  static @Nullable Matings of(
      List<FishGroup> females,
      List<FishGroup> males,
      int year,
      Pairing pairing,
      @Nullable Heredity heredity,
      UniformRandomProvider random) {
    Heredity.Spawners spawners =
        heredity == null
            ? null
            : heredity.gather(origins(females), origins(males), year, pairing.inHatchery());
    return females.isEmpty() || males.isEmpty()
        ? null
        : new Matings(
            new SpawnerIndex(females), new SpawnerIndex(males), pairing, spawners, random);
  }

  /**
   * What a large spawning costs to remember. Each spawner may need a mate, a weight and its genes.
   * Genes take about 100 bytes, and more in founders or under a heavy load of lethals.
   */
  static double bytes(double spawners, Pairing pairing, boolean withGenes) {
    boolean alike = pairing.isAtRandom(spawners) && pairing.fecundityCv() == 0;
    return spawners * (withGenes ? 100 : alike ? 0 : 12);
  }

  Fish.Parents parents(int female) {
    int male = mateOf.applyAsInt(female);
    return new Fish.Parents(females.id(female), males.id(male), males.type(male));
  }

  /** Null when fish have no genes. */
  Heredity.@Nullable Families families() {
    return families;
  }

  private static List<Heredity.Origin> origins(List<FishGroup> groups) {
    List<Heredity.Origin> origins = new ArrayList<>(groups.size());
    for (FishGroup group : groups) {
      origins.add(group.brood().origin(group.firstSerial(), (int) group.count()));
    }
    return origins;
  }
}
