package org.redd.population;

import java.util.Arrays;
import org.redd.scenario.Quantity;
import org.redd.scenario.StockType;

/**
 * One stock's accounts for the current year, by stage, stock type and sex: opening + added = died +
 * caught + removed + moved on + closing. Opening and closing are counts of the fish themselves, not
 * sums of the other columns, so the balance is a real check.
 */
public final class Ledger {
  /** The columns of the accounts. */
  public enum Column {
    OPENING,
    ADDED,
    DIED,
    CAUGHT,
    REMOVED,
    MOVED_ON,
    CLOSING
  }

  private static final int SEXES = Sex.values().length;
  private static final int KINDS = StockType.values().length * SEXES;
  private static final int PER_COLUMN = Stage.ALL.size() * KINDS;

  private final double[] cells = new double[Column.values().length * PER_COLUMN];

  private final double[] notes = new double[Quantity.values().length];

  Ledger() {}

  /** Keeps a figure for the year that is not a count of this stock's fish. */
  public void note(Quantity quantity, double value) {
    notes[quantity.ordinal()] = value;
  }

  /** A figure noted this year; NaN when none was. */
  public double noted(Quantity quantity) {
    return notes[quantity.ordinal()];
  }

  public double total(Stage stage, Column column) {
    int start = start(stage, column);
    double total = 0;
    for (int kind = 0; kind < KINDS; kind++) {
      total += cells[start + kind];
    }
    return total;
  }

  public double total(Stage stage, Column column, StockType type) {
    int start = start(stage, column) + type.ordinal() * SEXES;
    return cells[start] + cells[start + 1];
  }

  public double total(Stage stage, Column column, Sex sex) {
    double total = 0;
    for (int kind = sex.ordinal(); kind < KINDS; kind += SEXES) {
      total += cells[start(stage, column) + kind];
    }
    return total;
  }

  void post(Stage stage, Column column, Shoal kind, double fish) {
    cells[start(stage, column) + kind.type().ordinal() * SEXES + kind.sex().ordinal()] += fish;
  }

  void clear() {
    Arrays.fill(cells, 0);
    Arrays.fill(notes, Double.NaN);
  }

  private static int start(Stage stage, Column column) {
    return column.ordinal() * PER_COLUMN + stage.ordinal() * KINDS;
  }
}
