package org.redd.simulation;

import org.jspecify.annotations.Nullable;
import org.redd.population.FishListener;

/** Looks on at a trial. It cannot change the outcome. */
public interface TrialObserver {
  /** Called on 31 December, when every stock's ledger for the year is complete. */
  void yearEnded(Simulation simulation, int year);

  /** False when it reads no more of the ledgers than what happened to adults, which saves time. */
  default boolean readsWholeLedger() {
    return true;
  }

  /** Whoever is to be told what happens to the fish of a stock, if anyone. */
  default @Nullable FishListener watcher(Simulation simulation, String stock) {
    return null;
  }
}
