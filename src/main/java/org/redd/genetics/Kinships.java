package org.redd.genetics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Kinships among the parents of the fish alive, by the tabular method: a fish's kinship with
 * another is the mean of its parents' kinships with that other.
 *
 * <p>A table of every pair would grow with the square of the fish. So a spawning with few parents
 * gives each a row, which is exact, and a larger one shares a single row that holds its exact mean
 * kinships. Sibs are still known as sibs then, because parents are compared by identity; only more
 * distant kin are taken at the mean. Rows are reused once all of a parent's young must be dead.
 */
final class Kinships {
  private record Row(int node, int year) {}

  private final int exactUpTo;
  private final int oldestAge;
  private final Deque<Row> inUse = new ArrayDeque<>();
  private final Deque<Integer> free = new ArrayDeque<>();
  private double[][] table = new double[0][];
  private int[] members = new int[0];
  private int nodes;

  /**
   * For a shared row: how much of its kinship with each later row comes of being that row's
   * parents.
   */
  private final List<Map<Integer, Double>> descents = new ArrayList<>();

  /**
   * By row, for the row being added: the share of its genes from there, and their parents' excess
   * kinship with themselves.
   */
  private double[] shares = new double[0];

  private double[] excesses = new double[0];

  Kinships(int exactUpTo, int oldestAge) {
    this.exactUpTo = exactUpTo;
    this.oldestAge = oldestAge;
  }

  void clear() {
    inUse.clear();
    free.clear();
    nodes = 0;
  }

  /** The kinship of two different fish, from the families they were born to. */
  double between(@Nullable Cross a, @Nullable Cross b) {
    return a == null || b == null
        ? 0
        : (of(a.dam(), b.dam())
                + of(a.dam(), b.sire())
                + of(a.sire(), b.dam())
                + of(a.sire(), b.sire()))
            / 4;
  }

  /** Enters the parents of one spawning, each with the family that it was born to. */
  void enter(List<Breeder> parents, List<@Nullable Cross> origins, int year) {
    while (!inUse.isEmpty() && inUse.element().year() < year - oldestAge) {
      free.push(inUse.remove().node());
    }
    if (parents.size() > exactUpTo) {
      int node = addRow(origins, year);
      parents.forEach(parent -> parent.enter(node));
      return;
    }
    for (int i = 0; i < parents.size(); i++) {
      int node = addRow(Collections.singletonList(origins.get(i)), year);
      table[node][node] = self(parents.get(i));
      parents.get(i).enter(node);
      for (int j = 0; j < i; j++) {
        int other = parents.get(j).node();
        table[node][other] = between(origins.get(i), origins.get(j));
        table[other][node] = table[node][other];
      }
    }
  }

  private double of(Breeder a, Breeder b) {
    return a.equals(b) ? self(a) : table[a.node()][b.node()];
  }

  private static double self(Breeder fish) {
    return (1 + fish.inbreeding()) / 2;
  }

  /** The mean kinship of two different members of the row just added. */
  private double withinPool(List<@Nullable Cross> origins, double sibship) {
    double overPairs = sibship;
    for (Cross origin : origins) {
      if (origin != null) {
        // The sum below pairs each member with itself too.
        int dam = origin.dam().node();
        int sire = origin.sire().node();
        overPairs -= table[dam][dam] + table[sire][sire] + 2 * table[dam][sire];
      }
    }
    double genes = 2.0 * origins.size();
    for (int a = 0; a < nodes; a++) {
      for (int b = 0; b < nodes && shares[a] > 0; b++) {
        overPairs += genes * shares[a] * genes * shares[b] * table[a][b];
      }
    }
    return Math.max(0, overPairs / (4.0 * origins.size() * (origins.size() - 1)));
  }

  /** A row of the mean kinships between some new fish and the members of every other row. */
  private int addRow(List<@Nullable Cross> origins, int year) {
    int node = free.isEmpty() ? grow() : free.pop();
    inUse.add(new Row(node, year));
    members[node] = origins.size();
    descents.set(node, origins.size() > 1 ? new HashMap<>() : Map.of());
    double[] row = table[node];
    Arrays.fill(row, 0, nodes, 0);
    Arrays.fill(shares, 0, nodes, 0);
    Arrays.fill(excesses, 0, nodes, 0);
    double sibship = 0;
    for (Cross origin : origins) {
      if (origin != null) {
        sibship += addParent(node, origin.dam()) + addParent(node, origin.sire());
      }
    }
    for (int parents = 0; parents < nodes; parents++) {
      if (shares[parents] > 0) {
        addParents(node, parents);
      }
    }
    for (int other = 0; other < nodes; other++) {
      table[other][node] = row[other];
    }
    if (origins.size() > 1) {
      row[node] = withinPool(origins, sibship);
    }
    return node;
  }

  /**
   * Adds what a shared row does not know of one parent: that it is closer to itself, and so to its
   * own young, than to the others. Returns what the new fish's sibs in its own row add to their
   * pairs.
   */
  private double addParent(int node, Breeder parent) {
    double share = 0.5 / members[node];
    shares[parent.node()] += share;
    if (members[parent.node()] == 1) {
      return 0;
    }
    double excess = self(parent) - table[parent.node()][parent.node()];
    excesses[parent.node()] += share * excess;
    for (Breeder.Young sibs = parent.young(); sibs != null; sibs = sibs.earlier) {
      table[node][sibs.node] += share * excess * sibs.count * 0.5 / members[sibs.node];
    }
    return 2 * excess * parent.addYoung(node);
  }

  /**
   * Adds the parents' row, less the mean closeness to their young that {@link #addParent} has
   * replaced.
   */
  private void addParents(int node, int parents) {
    double[] row = table[node];
    addTo(row, table[parents], shares[parents]);
    if (members[parents] > 1) {
      descents.get(parents).forEach((young, descent) -> row[young] -= shares[parents] * descent);
      double descent = excesses[parents] / members[parents];
      descents.get(parents).put(node, descent);
      row[parents] += descent;
    }
  }

  private void addTo(double[] row, double[] parents, double share) {
    for (int other = 0; other < nodes; other++) {
      row[other] += share * parents[other];
    }
  }

  private int grow() {
    if (nodes == table.length) {
      int size = Math.max(64, nodes + nodes / 2);
      double[][] old = table;
      table = new double[size][];
      Arrays.setAll(table, i -> i < old.length ? Arrays.copyOf(old[i], size) : new double[size]);
      members = Arrays.copyOf(members, size);
      shares = new double[size];
      excesses = new double[size];
      descents.addAll(Collections.nCopies(size - old.length, Map.of()));
    }
    return nodes++;
  }
}
