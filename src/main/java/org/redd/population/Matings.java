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

  /** Each female with the male of her choice, or with {@link Heredity#NO_MATE}. */
  Matings(
      List<FishGroup> females,
      List<FishGroup> males,
      int[] mates,
      Heredity.@Nullable Spawners genes) {
    this(females, males, female -> mates[female], genes == null ? null : genes.cross(mates));
  }

  private Matings(
      List<FishGroup> females,
      List<FishGroup> males,
      IntUnaryOperator mateOf,
      Heredity.@Nullable Families families) {
    this.females = new SpawnerIndex(females);
    this.males = new SpawnerIndex(males);
    this.mateOf = mateOf;
    this.families = families;
  }

  /** Pairs some fish of both sexes by a rule. */
  static Matings of(
      List<FishGroup> females,
      List<FishGroup> males,
      Pairing pairing,
      Heredity.@Nullable Spawners genes,
      UniformRandomProvider random) {
    int femaleCount = (int) FishGroup.total(females);
    int maleCount = (int) FishGroup.total(males);
    if (genes == null && femaleCount > MOST_STORED && pairing.isAtRandom(femaleCount)) {
      long key = random.nextLong();
      return new Matings(
          females, males, female -> Streams.index(Streams.derive(key, female), maleCount), null);
    }
    return new Matings(
        females,
        males,
        MateChoice.of(femaleCount, new SpawnerIndex(males), pairing, genes, random),
        genes);
  }

  int mateOf(int female) {
    return mateOf.applyAsInt(female);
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

  static List<Heredity.Origin> origins(List<FishGroup> groups, Pairing pairing) {
    List<Heredity.Origin> origins = new ArrayList<>(groups.size());
    for (FishGroup group : groups) {
      origins.add(group.brood().origin(group, pairing.success(group.type())));
    }
    return origins;
  }
}
