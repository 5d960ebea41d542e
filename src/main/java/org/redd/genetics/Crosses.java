package org.redd.genetics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.redd.population.BroodTrait;
import org.redd.population.Heredity;

/**
 * The fish that spawned together, and their couples. Their young refer to it, and it refers to no
 * earlier spawning, so it is forgotten when the last of them has died.
 */
final class Crosses implements Heredity.Families {
  /** Where they spawned. */
  final GenePool pool;

  final int year;
  final boolean inHatchery;
  final Genes genes;

  /** By female: her mate's number among the males. */
  private final int[] mates;

  /** By female: her kinship with her mate. */
  final double[] kinship;

  /** By female: the factor that genes put on the survival of her young; 0 if she had no mate. */
  final double[] survival;

  /** By fish: its young that have come to spawn so far. */
  final int[] returns;

  /** By fish: its row of the kinships. Null if it is the parent of no fish that can spawn. */
  final @Nullable KinshipRow[] rows;

  /** By fish, if they share a row: the rows in which its young are. */
  final Kinships.@Nullable Young[] young;

  /** Of the young that survive; null without domestication. */
  @Nullable BroodTrait trait;

  Crosses(GenePool pool, int year, boolean inHatchery, Genes genes, int[] mates) {
    this.pool = pool;
    this.year = year;
    this.inHatchery = inHatchery;
    this.genes = genes;
    this.mates = mates;
    kinship = new double[mates.length];
    survival = new double[mates.length];
    int fish = genes.inbreeding().length;
    returns = new int[fish];
    rows = new KinshipRow[fish];
    young = new Kinships.Young[fish];
  }

  boolean hasMate(int female) {
    return mates[female] != Heredity.NO_MATE;
  }

  /** That of a female who has a mate. */
  Family family(int female) {
    return new Family(this, female, mates.length + mates[female]);
  }

  /** The fish that have a mate, each once. */
  int[] breeders() {
    boolean[] taken = new boolean[returns.length];
    int[] breeders = new int[returns.length];
    int count = 0;
    for (int female = 0; female < mates.length; female++) {
      if (hasMate(female)) {
        breeders[count++] = female;
        int sire = family(female).sire();
        if (!taken[sire]) {
          taken[sire] = true;
          breeders[count++] = sire;
        }
      }
    }
    return Arrays.copyOf(breeders, count);
  }

  @Override
  public @Nullable BroodTrait trait() {
    return trait;
  }

  @Override
  public double[] survivals(int from, int to) {
    return Arrays.copyOfRange(survival, from, to);
  }
}
