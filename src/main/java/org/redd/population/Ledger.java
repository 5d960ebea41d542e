package org.redd.population;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.Quantity;
import org.redd.scenario.stock.StockType;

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
    CLOSING,
    /** Those of {@link #DIED} that a fishery had released. It is no term of the balance. */
    DIED_AFTER_RELEASE
  }

  private static final int SEXES = Sex.values().length;
  static final int KINDS = StockType.values().length * SEXES;
  private static final int PER_STAGE = Column.values().length * KINDS;
  private static final double[] BLANK_STAGE = new double[PER_STAGE];
  private static final double[] NO_NOTES =
      Quantity.ALL.stream().mapToDouble(quantity -> Double.NaN).toArray();

  private final double[] cells = new double[Stage.ALL.size() * PER_STAGE];

  private final double[] notes = NO_NOTES.clone();

  /** One bit for each stage with entries. */
  private int stagesUsed;

  Ledger() {}

  /** Keeps a figure for the year that is not a count of this stock's fish. */
  public void note(Quantity quantity, double value) {
    notes[quantity.ordinal()] = value;
  }

  /** Adds to a figure that builds up over the year, from 0. */
  public void addToNote(Quantity quantity, double value) {
    note(quantity, Double.isNaN(noted(quantity)) ? value : noted(quantity) + value);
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
    if (!stage.isAdult()) {
      throw new IllegalArgumentException("Young fish are not counted by sex: " + stage);
    }
    double total = 0;
    for (int kind = sex.ordinal(); kind < KINDS; kind += SEXES) {
      total += cells[start(stage, column) + kind];
    }
    return total;
  }

  /** The year's catch, of adults and of immature fish. */
  public double caught() {
    return total(Stage.RETURNING, Column.CAUGHT) + total(Stage.OCEAN, Column.CAUGHT);
  }

  /** The fish that have reached a stage this year, less any that were struck out of it. */
  public double reached(Stage stage) {
    return total(stage, Column.ADDED) - total(stage, Column.REMOVED);
  }

  public double reached(Stage stage, StockType type) {
    return total(stage, Column.ADDED, type) - total(stage, Column.REMOVED, type);
  }

  public double reached(Stage stage, Sex sex) {
    return total(stage, Column.ADDED, sex) - total(stage, Column.REMOVED, sex);
  }

  /** The same, of adults of one stock type and sex. */
  public double reached(Stage stage, StockType type, Sex sex) {
    int kind = kind(type, sex);
    return cells[start(stage, Column.ADDED) + kind] - cells[start(stage, Column.REMOVED) + kind];
  }

  /** Whether any fish has been in a stage this year. */
  public boolean hasEntries(Stage stage) {
    return (stagesUsed & 1 << stage.ordinal()) != 0;
  }

  /** Young of both sexes are entered with the females: only adults can be read by sex. */
  static int kind(StockType type, @Nullable Sex sex) {
    return type.ordinal() * SEXES + (sex == null ? 0 : sex.ordinal());
  }

  void post(Stage stage, Column column, FishGroup group, double fish) {
    cells[start(stage, column) + group.kind()] += fish;
    stagesUsed |= 1 << stage.ordinal();
  }

  /** Most stocks use under half of the stages, and only those need wiping. */
  void clear() {
    for (; stagesUsed != 0; stagesUsed &= stagesUsed - 1) {
      System.arraycopy(
          BLANK_STAGE, 0, cells, Integer.numberOfTrailingZeros(stagesUsed) * PER_STAGE, PER_STAGE);
    }
    System.arraycopy(NO_NOTES, 0, notes, 0, notes.length);
  }

  private static int start(Stage stage, Column column) {
    return stage.ordinal() * PER_STAGE + column.ordinal() * KINDS;
  }
}
