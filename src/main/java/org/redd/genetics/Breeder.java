package org.redd.genetics;

import org.jspecify.annotations.Nullable;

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
  private @Nullable Young young;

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

  /** The recessive lethal alleles that it carries. */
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

  /** Where its young that have become parents are, latest first. */
  @Nullable Young young() {
    return young;
  }

  /** Counts one of its young into a row, and returns how many were there before. */
  int addYoung(int node) {
    if (young == null || young.node != node) {
      young = new Young(node, young);
    }
    return young.count++;
  }

  /** A breeder's young in one row of the kinships. */
  static final class Young {
    final int node;
    final @Nullable Young earlier;
    int count;

    private Young(int node, @Nullable Young earlier) {
      this.node = node;
      this.earlier = earlier;
    }
  }
}
