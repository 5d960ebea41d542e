package org.redd.genetics;

import java.util.ArrayList;
import java.util.List;

/**
 * A row of the lower triangle of the table of {@link Kinships}. It stands for one parent, or for a
 * pool of all the parents in a large spawning.
 */
final class KinshipRow {
  /** The part of a pool's kinship with a later row that comes of being that row's parents. */
  record Descent(KinshipRow young, double kinship) {}

  final int year;
  final int members;

  /** Of a pool. */
  final List<Descent> descents = new ArrayList<>(0);

  private final int number;

  /** The mean kinships with the rows up to this one: this row's own first, then back in time. */
  private final double[] kinships;

  /** A row that is kin to none of so many rows before it, until more is added. */
  KinshipRow(int number, int earlierRows, int year, int members) {
    this.number = number;
    this.year = year;
    this.members = members;
    kinships = new double[earlierRows + 1];
  }

  boolean isPool() {
    return members > 1;
  }

  /**
   * The mean kinship of a member of this row with a member of another. With itself, a single parent
   * has (1 + F) / 2, and a pool has the mean over pairs of different members.
   */
  double with(KinshipRow other) {
    double[] ofLater = number >= other.number ? kinships : other.kinships;
    int back = Math.abs(number - other.number);
    return back < ofLater.length ? ofLater[back] : 0;
  }

  /** Adds to its kinship with itself or an earlier row. */
  void add(KinshipRow earlier, double kinship) {
    kinships[number - earlier.number] += kinship;
  }
}
