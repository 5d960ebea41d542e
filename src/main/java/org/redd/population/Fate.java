package org.redd.population;

import java.util.Locale;

/** How a life in one stock ends. Every fish has one. */
public enum Fate {
  DIED(Ledger.Column.DIED),
  CAUGHT(Ledger.Column.CAUGHT),
  /** Hooked, let go for want of a mark, and died of it. */
  DIED_AFTER_RELEASE(Ledger.Column.DIED),
  /** Thinned by a limit, or replaced by an observed count. */
  REMOVED(Ledger.Column.REMOVED),
  /** Left for another stock's water, where its life goes on. */
  STRAYED(Ledger.Column.REMOVED),
  /** Taken by people to another stock, where its life goes on. */
  TRANSFERRED(Ledger.Column.REMOVED),
  /** Died after spawning, as all Pacific salmon do. */
  SPAWNED(Ledger.Column.DIED);

  private final Ledger.Column column;
  private final String word = name().toLowerCase(Locale.ROOT);

  Fate(Ledger.Column column) {
    this.column = column;
  }

  Ledger.Column column() {
    return column;
  }

  @Override
  public String toString() {
    return word;
  }
}
