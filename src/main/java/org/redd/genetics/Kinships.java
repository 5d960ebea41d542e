package org.redd.genetics;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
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
  private int pools;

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
      int node = pool(origins, year);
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

  /** A shared row. Its own entry is the mean kinship of two different members. */
  private int pool(List<@Nullable Cross> origins, int year) {
    int node = addRow(origins, year);
    int pool = pools++;
    double[] genes = new double[nodes];
    double overPairs = 0;
    for (Cross origin : origins) {
      if (origin != null) {
        Breeder dam = origin.dam();
        Breeder sire = origin.sire();
        genes[dam.node()]++;
        genes[sire.node()]++;
        // Sibs share a parent, whose kinship with itself is above that of its row with itself.
        overPairs +=
            2 * (dam.countYoungIn(pool) * excess(dam) + sire.countYoungIn(pool) * excess(sire));
        // The sum below pairs each member with itself too.
        overPairs -=
            table[dam.node()][dam.node()]
                + table[sire.node()][sire.node()]
                + 2 * table[dam.node()][sire.node()];
      }
    }
    for (int a = 0; a < nodes; a++) {
      for (int b = 0; b < nodes && genes[a] > 0; b++) {
        overPairs += genes[a] * genes[b] * table[a][b];
      }
    }
    table[node][node] = Math.max(0, overPairs / (4.0 * origins.size() * (origins.size() - 1)));
    return node;
  }

  /** A row of the mean kinships between some new fish and the members of every other row. */
  private int addRow(List<@Nullable Cross> origins, int year) {
    int node = free.isEmpty() ? grow() : free.pop();
    inUse.add(new Row(node, year));
    members[node] = origins.size();
    double[] row = table[node];
    Arrays.fill(row, 0, nodes, 0);
    double[] shares = new double[nodes];
    double share = 0.5 / origins.size();
    for (Cross origin : origins) {
      for (int side = 0; side < 2 && origin != null; side++) {
        Breeder parent = side == 0 ? origin.dam() : origin.sire();
        shares[parent.node()] += share;
        row[parent.node()] += share * excess(parent) / members[parent.node()];
      }
    }
    for (int parents = 0; parents < nodes; parents++) {
      if (shares[parents] > 0) {
        addTo(row, table[parents], shares[parents]);
      }
    }
    for (int other = 0; other < nodes; other++) {
      table[other][node] = row[other];
    }
    return node;
  }

  private void addTo(double[] row, double[] parents, double share) {
    for (int other = 0; other < nodes; other++) {
      row[other] += share * parents[other];
    }
  }

  /** 0 for a parent with a row of its own. */
  private double excess(Breeder parent) {
    return self(parent) - table[parent.node()][parent.node()];
  }

  private int grow() {
    if (nodes == table.length) {
      int size = Math.max(64, nodes + nodes / 2);
      double[][] old = table;
      table = new double[size][];
      Arrays.setAll(table, i -> i < old.length ? Arrays.copyOf(old[i], size) : new double[size]);
      members = Arrays.copyOf(members, size);
    }
    return nodes++;
  }
}
