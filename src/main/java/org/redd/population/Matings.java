package org.redd.population;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Who mated with whom in one spawning of individual fish. */
final class Matings {
  private final Roll females;
  private final Roll males;
  private final int[] mates;
  private final Heredity.Family @Nullable [] families;

  private Matings(
      Roll females,
      Roll males,
      Pairing pairing,
      Heredity.@Nullable Spawners spawners,
      UniformRandomProvider random) {
    this.females = females;
    this.males = males;
    mates = MateChoice.of(females.size(), males.size(), pairing, spawners, random);
    families = spawners == null ? null : spawners.cross(mates);
  }

  /** Null when one sex is missing. The other's genes are still counted. */
  static @Nullable Matings of(
      List<Shoal> females,
      List<Shoal> males,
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
        : new Matings(new Roll(females), new Roll(males), pairing, spawners, random);
  }

  /**
   * What a spawner costs to remember: a mate and a weight, and its genes where they are followed.
   */
  static int bytesASpawner(boolean withGenes) {
    return withGenes ? 400 : 12;
  }

  Fish.Parents parents(int female) {
    return new Fish.Parents(females.id(female), males.id(mates[female]), males.type(mates[female]));
  }

  boolean hasGenes() {
    return families != null;
  }

  Heredity.Family family(int female) {
    return requireNonNull(families)[female];
  }

  private static Heredity.@Nullable Family[] origins(List<Shoal> shoals) {
    Heredity.@Nullable Family[] origins = new Heredity.Family[(int) Shoal.total(shoals)];
    int fish = 0;
    for (Shoal shoal : shoals) {
      for (int i = 0; i < shoal.count(); i++) {
        origins[fish++] = shoal.brood().family(shoal.firstSerial() + i);
      }
    }
    return origins;
  }
}
