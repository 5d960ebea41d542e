package org.redd.genetics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.redd.population.Heredity;

/**
 * The fish of one spawning. Each has a place, females first, which is its index in the arrays of
 * the {@link Pedigree} and of the genes. What is known of a couple is kept at the female's place.
 */
final class Breeders implements Heredity.Families {
  /**
   * Those in neighbouring places that were born in one spawning.
   *
   * @param parents null for founders
   */
  record Batch(Breeders among, @Nullable Breeders parents, int from, int to) {
    /** The one row that their parents share; null if those have a row each, or are unknown. */
    @Nullable Rows pool() {
      return parents != null && parents.rows().isPooled() ? parents.rows() : null;
    }

    /** How many of them share each row of the kinships. */
    int perRow() {
      return among.rows().isPooled() ? to - from : 1;
    }
  }

  final int year;
  final boolean inHatchery;
  final Shelf.Span places;
  final int firstMale;
  final List<Batch> batches = new ArrayList<>();

  /** The longest runs of places whose fish's parents are not simulated, and the runs between. */
  final List<Shelf.Span> founders = new ArrayList<>();

  final List<Shelf.Span> descendants = new ArrayList<>();

  double totalInbreeding;

  private final Pedigree pedigree;

  /** Set from their mating until all their young must be dead, if any can spawn in the trial. */
  @Nullable Rows rows;

  Breeders(Pedigree pedigree, int year, boolean inHatchery, Shelf.Span places, int females) {
    this.pedigree = pedigree;
    this.year = year;
    this.inHatchery = inHatchery;
    this.places = places;
    firstMale = places.from() + females;
  }

  /** Adds so many fish in the next places, and returns the first of those. */
  int add(@Nullable Breeders parents, int fish) {
    Batch last = batches.isEmpty() ? null : batches.get(batches.size() - 1);
    int next = last == null ? places.from() : last.to();
    if (last != null && Objects.equals(last.parents(), parents)) {
      batches.set(batches.size() - 1, new Batch(this, parents, last.from(), next + fish));
    } else {
      batches.add(new Batch(this, parents, next, next + fish));
    }
    List<Shelf.Span> runs = parents == null ? founders : descendants;
    boolean goesOn = last != null && (last.parents() == null) == (parents == null);
    runs.add(new Shelf.Span(goesOn ? runs.remove(runs.size() - 1).from() : next, next + fish));
    return next;
  }

  boolean areFounders() {
    return descendants.isEmpty();
  }

  Rows rows() {
    return requireNonNull(rows, "a fish is spawning outside its stock's ages of maturity");
  }

  @Override
  public double[] survivals(int from, int to) {
    return Arrays.copyOfRange(pedigree.survival, places.from() + from, places.from() + to);
  }
}
