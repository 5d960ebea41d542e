package org.redd.genetics;

/** A fish that has come to spawn, with its genes. */
final class Breeder {
  private final double inbreeding;
  private final int[] lethals;
  private final long damMarkers;
  private final long sireMarkers;
  private final double breedingValue;
  private final int year;
  private int node = -1;
  private int spawningYoung;
  private int youngInPool;
  private int pool = -1;

  Breeder(
      int year,
      double inbreeding,
      int[] lethals,
      long damMarkers,
      long sireMarkers,
      double breedingValue) {
    this.year = year;
    this.inbreeding = inbreeding;
    this.lethals = lethals;
    this.damMarkers = damMarkers;
    this.sireMarkers = sireMarkers;
    this.breedingValue = breedingValue;
  }

  /** The year it spawns. */
  int year() {
    return year;
  }

  /** Pedigree F. */
  double inbreeding() {
    return inbreeding;
  }

  /** The recessive lethal alleles that it carries, in ascending order. */
  int[] lethals() {
    return lethals;
  }

  /** The founder alleles that it has from its mother. See {@link Markers}. */
  long damMarkers() {
    return damMarkers;
  }

  long sireMarkers() {
    return sireMarkers;
  }

  /** For the domestication trait. */
  double breedingValue() {
    return breedingValue;
  }

  /** Its row in the {@link Kinships}; negative until it is a parent. */
  int node() {
    return node;
  }

  void enter(int node) {
    this.node = node;
  }

  /** Counts one more of its young that has come to spawn, and returns how many came before. */
  int countYoung() {
    return spawningYoung++;
  }

  /** As {@link #countYoung}, among those that enter one pool of the kinships. */
  int countYoungIn(int pool) {
    youngInPool = this.pool == pool ? youngInPool : 0;
    this.pool = pool;
    return youngInPool++;
  }
}
