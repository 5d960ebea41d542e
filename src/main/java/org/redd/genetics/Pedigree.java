package org.redd.genetics;

import java.util.Arrays;
import java.util.List;
import org.redd.population.Heredity;

/**
 * The parents of the fish alive, in arrays by {@linkplain Breeders place}. An object for each fish
 * would cost several times the rest of a trial. Places are reused, so a fish's {@link #dam} and
 * {@link #sire} can be followed only while sibs of it may still come to spawn.
 */
final class Pedigree {
  /** The place of a founder's parents. It is never lent. */
  static final int UNKNOWN = 0;

  private final Shelf shelf = new Shelf();

  int[] dam = new int[0];
  int[] sire = new int[0];

  /** Pedigree F. */
  double[] inbreeding = new double[0];

  /** After {@link #markMated}: 1 for a fish that has mated, and 0 for one that has not. */
  byte[] mated = new byte[0];

  /** Of a couple: their young that have come to spawn. */
  int[] young = new int[0];

  /** Of a couple: the male. */
  int[] mate = new int[0];

  /** Of a couple: their kinship, which is the inbreeding of their young. */
  double[] kinship = new double[0];

  /** Of a couple: the factor that genes put on the survival of their young. */
  double[] survival = new double[0];

  void clear() {
    shelf.clear();
  }

  /** The length of every array by place. */
  int capacity() {
    return dam.length;
  }

  /** Gives places to the fish of a spawning, and notes their parents. */
  Breeders add(
      List<Heredity.Origin> females, List<Heredity.Origin> males, int year, boolean inHatchery) {
    Shelf.Span places = shelf.take(count(females) + count(males));
    if (places.to() > capacity()) {
      grow(places.to() + places.to() / 4);
    }
    Breeders breeders = new Breeders(this, year, inHatchery, places, count(females));
    females.forEach(origin -> add(breeders, origin));
    males.forEach(origin -> add(breeders, origin));
    Arrays.fill(young, places.from(), breeders.firstMale, 0);
    for (Shelf.Span run : breeders.descendants) {
      breeders.totalInbreeding += descend(run.from(), run.to());
    }
    return breeders;
  }

  /** Gives each female a male, by his number among the males. */
  void pair(Breeders breeders, int[] mates) {
    int first = breeders.places.from();
    int firstMale = breeders.firstMale;
    for (int female = 0; female < mates.length; female++) {
      mate[first + female] = firstMale + mates[female];
    }
  }

  /** Notes which fish have {@link #mated}, and returns how many. */
  int markMated(Breeders breeders) {
    int firstMale = breeders.firstMale;
    Arrays.fill(mated, breeders.places.from(), firstMale, (byte) 1);
    Arrays.fill(mated, firstMale, breeders.places.to(), (byte) 0);
    int parents = 0;
    for (int female = breeders.places.from(); female < firstMale; female++) {
      parents += 2 - mated[mate[female]];
      mated[mate[female]] = 1;
    }
    return parents;
  }

  void forget(Breeders breeders) {
    shelf.giveBack(breeders.places);
    // Or else each spawning would keep all those before it from the garbage collector.
    breeders.batches.clear();
  }

  /** The next female with her mate's sire, or else {@code to}. A dam has only one mate. */
  int nextMatedToSib(int from, int to) {
    int female = from;
    while (female < to && sire[female] != sire[mate[female]]) {
      female++;
    }
    return female;
  }

  /** A fish's kinship with itself. */
  double self(int fish) {
    return (1 + inbreeding[fish]) / 2;
  }

  private void add(Breeders breeders, Heredity.Origin origin) {
    Breeders parents = (Breeders) origin.spawning();
    int from = breeders.add(parents, origin.count());
    if (parents == null) {
      int to = from + origin.count();
      Arrays.fill(dam, from, to, UNKNOWN);
      Arrays.fill(sire, from, to, UNKNOWN);
      Arrays.fill(inbreeding, from, to, 0);
    } else {
      origin.writeFamilies(dam, from, parents.places.from());
    }
  }

  /** Fills in what follows from the dams of some fish, and returns their summed inbreeding. */
  private double descend(int from, int to) {
    double total = 0;
    for (int fish = from; fish < to; fish++) {
      int mother = dam[fish];
      sire[fish] = mate[mother];
      young[mother]++;
      inbreeding[fish] = kinship[mother];
      total += kinship[mother];
    }
    return total;
  }

  private void grow(int capacity) {
    dam = Arrays.copyOf(dam, capacity);
    sire = Arrays.copyOf(sire, capacity);
    inbreeding = Arrays.copyOf(inbreeding, capacity);
    mated = Arrays.copyOf(mated, capacity);
    young = Arrays.copyOf(young, capacity);
    mate = Arrays.copyOf(mate, capacity);
    kinship = Arrays.copyOf(kinship, capacity);
    survival = Arrays.copyOf(survival, capacity);
  }

  private static int count(List<Heredity.Origin> origins) {
    int fish = 0;
    for (Heredity.Origin origin : origins) {
      fish += origin.count();
    }
    return fish;
  }
}
