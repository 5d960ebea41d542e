package org.redd.genetics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A symmetric table whose rows come and go. Row 0 is kin to no one.
 *
 * <p>Founders are kin only to their descendants, so a spawning of founders has columns and no rows
 * of its own: a run begins with hundreds of them, and filling their rows with zeros would be most
 * of the work.
 */
final class KinshipTable {
  private final Shelf shelf = new Shelf();

  /** The rows that are not founders'. */
  private final List<Shelf.Span> written = new ArrayList<>();

  private double[][] storage = new double[1][1];

  /** Each is its own row of the storage, or row 0. */
  private double[][] cells = storage.clone();

  void clear() {
    shelf.clear();
    written.clear();
  }

  /** One more than the last row in use. */
  int extent() {
    return shelf.extent();
  }

  /** For a founder this is all zeros: read its column instead. */
  double[] row(int row) {
    return cells[row];
  }

  boolean isFounder(int row) {
    return cells[row] == storage[0];
  }

  /** New rows, still to be set. They are not columns of the others until {@link #mirror}. */
  Shelf.Span add(int count) {
    Shelf.Span rows = take(count);
    for (int row = rows.from(); row < rows.to(); row++) {
      cells[row] = storage[row];
    }
    written.add(rows);
    return rows;
  }

  /** New columns of zeros. */
  Shelf.Span addFounders(int count) {
    Shelf.Span columns = take(count);
    Arrays.fill(cells, columns.from(), columns.to(), storage[0]);
    for (Shelf.Span rows : written) {
      for (int row = rows.from(); row < rows.to(); row++) {
        Arrays.fill(cells[row], columns.from(), columns.to(), 0);
      }
    }
    return columns;
  }

  void remove(Shelf.Span rows) {
    shelf.giveBack(rows);
    written.remove(rows);
  }

  void setUnrelated(int row) {
    Arrays.fill(cells[row], 0, shelf.extent(), 0);
  }

  /** Makes a new row the mean of two others, which are of one spawning. */
  void setMean(int row, int a, int b) {
    double[] to = cells[row];
    // A founder's own parents have row 0, which is true for them.
    if (a == 0 || !isFounder(a)) {
      double[] ofA = cells[a];
      double[] ofB = cells[b];
      int extent = shelf.extent();
      for (int column = 0; column < extent; column++) {
        to[column] = (ofA[column] + ofB[column]) * 0.5;
      }
      return;
    }
    setUnrelated(row);
    for (Shelf.Span others : older()) {
      for (int other = others.from(); other < others.to(); other++) {
        to[other] = (cells[other][a] + cells[other][b]) / 2;
      }
    }
    // Half of a founder's kinship with itself.
    to[a] = 0.25;
    to[b] = 0.25;
  }

  /** Adds to a new row a share of each of some others. */
  void addShares(int row, Shelf.Span sources, double[] shares) {
    double[] to = cells[row];
    if (!isFounder(sources.from())) {
      for (int source = sources.from(); source < sources.to(); source++) {
        if (shares[source] > 0) {
          add(to, cells[source], shares[source]);
        }
      }
      return;
    }
    for (Shelf.Span others : older()) {
      for (int other = others.from(); other < others.to(); other++) {
        to[other] += weigh(other, sources, shares);
      }
    }
    for (int source = sources.from(); source < sources.to(); source++) {
      to[source] += shares[source] / 2;
    }
  }

  /** The sum over some columns of a row's kinship times a share. */
  double weigh(int row, Shelf.Span columns, double[] shares) {
    double[] kinships = cells[row];
    double sum = 0;
    for (int column = columns.from(); column < columns.to(); column++) {
      sum += shares[column] * kinships[column];
    }
    return sum;
  }

  /** Copies the new rows, which are set up to the diagonal among themselves, into their columns. */
  void mirror(Shelf.Span rows) {
    for (int other = rows.from(); other < rows.to(); other++) {
      copyColumn(other, other + 1, rows.to());
    }
    for (Shelf.Span others : older()) {
      for (int other = others.from(); other < others.to(); other++) {
        copyColumn(other, rows.from(), rows.to());
      }
    }
  }

  /** Neither may be a founder's. */
  void set(int a, int b, double kinship) {
    cells[a][b] = kinship;
    cells[b][a] = kinship;
  }

  private void copyColumn(int column, int fromRow, int toRow) {
    double[] to = cells[column];
    for (int row = fromRow; row < toRow; row++) {
      to[row] = cells[row][column];
    }
  }

  /** The written rows, but for the new ones. */
  private List<Shelf.Span> older() {
    return written.subList(0, written.size() - 1);
  }

  private void add(double[] to, double[] from, double share) {
    int extent = shelf.extent();
    for (int column = 0; column < extent; column++) {
      to[column] += share * from[column];
    }
  }

  private Shelf.Span take(int count) {
    Shelf.Span rows = shelf.take(count);
    if (rows.to() > cells.length) {
      int size = rows.to() + rows.to() / 4;
      double[][] old = storage;
      storage = new double[size][size];
      cells = new double[size][];
      Arrays.fill(cells, storage[0]);
      for (Shelf.Span kept : written) {
        for (int row = kept.from(); row < kept.to(); row++) {
          System.arraycopy(old[row], 0, storage[row], 0, old.length);
          cells[row] = storage[row];
        }
      }
    }
    return rows;
  }
}
