package org.redd.genetics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A set of allele numbers for each place. Most have four or fewer, which are kept in {@link Lanes}:
 * a loop of so unforeseeable a length would cost more than the work in it. The rest are lists.
 *
 * <p>A couple has eight lanes, the female's and then a copy of the male's, from which their young
 * inherit in bulk.
 */
final class AlleleSets {
  /** The lanes of a couple. */
  static final int IN_COUPLE = 2 * Lanes.COUNT;

  /** The lower or the upper 16 bits of the numbers. A lane that is not in use may hold anything. */
  private static final class Halves {
    long[] own = new long[0];
    long[] ofMate = new long[0];

    Halves grownTo(int capacity) {
      own = Arrays.copyOf(own, capacity);
      ofMate = Arrays.copyOf(ofMate, capacity);
      return this;
    }
  }

  private final Pedigree pedigree;
  private final Halves low = new Halves();

  /** Null while every upper half is 0. */
  private @Nullable Halves high;

  /** The lowest four bits are the lanes in use. {@link Lanes#TOO_MANY} for a list. */
  private short[] inUse = new short[0];

  private int[][] lists = new int[0][];

  /** Of a couple: the lanes in use, or negative if their alleles are not there. */
  private short[] choices = new short[0];

  /** Of a couple: where the female's lanes may hold one of the male's numbers. */
  private long[] matches = new long[0];

  AlleleSets(Pedigree pedigree) {
    this.pedigree = pedigree;
  }

  void clear() {
    high = null;
  }

  /** Keeps up with the pedigree's places. */
  void makeRoom() {
    int capacity = pedigree.capacity();
    if (inUse.length < capacity) {
      low.grownTo(capacity);
      high = high == null ? null : high.grownTo(capacity);
      inUse = Arrays.copyOf(inUse, capacity);
      lists = Arrays.copyOf(lists, capacity);
      choices = Arrays.copyOf(choices, capacity);
      matches = new long[capacity];
    }
  }

  /** Gives some females their mates' lanes. Those {@linkplain #nextInDoubt in doubt} need more. */
  void pair(int from, int to) {
    int[] mate = pedigree.mate;
    for (int dam = from; dam < to; dam++) {
      choices[dam] = Lanes.choice(inUse[dam], inUse[mate[dam]]);
      low.ofMate[dam] = low.own[mate[dam]];
    }
    for (int dam = from; high != null && dam < to; dam++) {
      high.ofMate[dam] = high.own[mate[dam]];
    }
    Lanes.match(low.own, low.ofMate, matches, from, to);
  }

  /** The next couple that has a list or may share an allele, or else {@code to}. */
  int nextInDoubt(int from, int to) {
    int dam = from;
    while (dam < to && isInLanes(dam) && (matches[dam] & Lanes.mask(choices[dam])) == 0) {
      dam++;
    }
    return dam;
  }

  /** Puts the first so many of eight numbers in a couple's lanes, over the female's own. */
  void setCouple(int dam, int[] alleles, int count) {
    choices[dam] = (short) ((1 << count) - 1);
    low.own[dam] = Lanes.of(alleles, 0, 0);
    low.ofMate[dam] = Lanes.of(alleles, Lanes.COUNT, 0);
    if (high != null) {
      high.own[dam] = Lanes.of(alleles, 0, Lanes.BITS);
      high.ofMate[dam] = Lanes.of(alleles, Lanes.COUNT, Lanes.BITS);
    }
  }

  /** Leaves all of a couple's young to be made one by one. */
  void setApart(int dam) {
    choices[dam] = Lanes.TOO_MANY;
  }

  boolean isInLanes(int dam) {
    return choices[dam] >= 0;
  }

  /**
   * Gives each fish those of its parents' lanes that its coins keep, and returns how many in all.
   * Where it cannot, the fish is left {@linkplain #nextUnset unset} and counts for none.
   */
  long inherit(int from, int to, byte[] coins) {
    int[] dam = pedigree.dam;
    long total = 0;
    for (int fish = from; fish < to; fish++) {
      short plan = Lanes.plan(choices[dam[fish]], coins[fish]);
      inUse[fish] = plan;
      total += Integer.bitCount(plan & Lanes.ALL);
    }
    merge(low, from, to);
    if (high != null) {
      merge(high, from, to);
    }
    return total;
  }

  /** The next place that {@link #inherit} could not fill, or else {@code to}. */
  int nextUnset(int from, int to) {
    int place = from;
    while (place < to && inUse[place] != Lanes.TOO_MANY) {
      place++;
    }
    return place;
  }

  /** Gives a place so many new numbers in a row. */
  void setCountingFrom(int place, int first, int count) {
    if (high == null && (first + Math.max(count, Lanes.COUNT)) >>> Lanes.BITS != 0) {
      high = new Halves().grownTo(inUse.length);
    }
    if (count <= Lanes.COUNT && high == null) {
      low.own[place] = Lanes.countingFrom(first);
      inUse[place] = (short) ((1 << count) - 1);
    } else {
      int[] alleles = new int[Math.max(count, Lanes.COUNT)];
      Arrays.setAll(alleles, i -> first + i);
      set(place, alleles, count);
    }
  }

  /** Gives a place the first so many of four or more numbers. */
  void set(int place, int[] alleles, int count) {
    if (count > Lanes.COUNT) {
      lists[place] = Arrays.copyOf(alleles, count);
      inUse[place] = Lanes.TOO_MANY;
      return;
    }
    inUse[place] = (short) ((1 << count) - 1);
    low.own[place] = Lanes.of(alleles, 0, 0);
    if (high != null) {
      high.own[place] = Lanes.of(alleles, 0, Lanes.BITS);
    }
  }

  int size(int place) {
    return inUse[place] == Lanes.TOO_MANY
        ? lists[place].length
        : Integer.bitCount(inUse[place] & Lanes.ALL);
  }

  /**
   * Writes a place's numbers from an index on, and returns the index after them, at which it may
   * write too.
   */
  int read(int place, int[] into, int from) {
    if (inUse[place] != Lanes.TOO_MANY) {
      return Lanes.read(
          low.own[place], high == null ? 0 : high.own[place], inUse[place], into, from);
    }
    System.arraycopy(lists[place], 0, into, from, lists[place].length);
    return from + lists[place].length;
  }

  /** Writes those of a couple's lanes that eight coins keep, and returns how many. */
  int readCouple(int dam, byte coins, int[] into) {
    int kept = choices[dam] & coins;
    int next = Lanes.read(low.own[dam], high == null ? 0 : high.own[dam], kept, into, 0);
    return Lanes.read(
        low.ofMate[dam], high == null ? 0 : high.ofMate[dam], kept >> Lanes.COUNT, into, next);
  }

  private void merge(Halves halves, int from, int to) {
    int[] dam = pedigree.dam;
    for (int fish = from; fish < to; fish++) {
      halves.own[fish] = Lanes.merge(halves.own[dam[fish]], halves.ofMate[dam[fish]], inUse[fish]);
    }
  }
}
