package org.redd.population;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Posts every change to a stock's ledger and its beaches', and tells any watcher. A beach's ledger
 * has the spawners on it, and in every other stage the fish that were spawned there.
 */
final class LedgerWriter {
  private final Ledger stock = new Ledger();
  private final Ledger[] beaches;
  private @Nullable FishListener watcher;
  private boolean whole = true;

  LedgerWriter(int beachCount) {
    beaches = Stream.generate(Ledger::new).limit(beachCount).toArray(Ledger[]::new);
  }

  Ledger stock() {
    return stock;
  }

  Ledger beach(int beach) {
    return beaches[beach];
  }

  /**
   * @param whole false to post only what happens to adults
   */
  void begin(@Nullable FishListener watcher, boolean whole) {
    this.watcher = watcher;
    this.whole = whole;
    clear();
  }

  void found(FishGroup shoal, StageGroups pool) {
    pool.add(shoal);
    post(pool.stage(), Ledger.Column.OPENING, shoal, shoal.count());
    if (watcher != null) {
      watcher.present(shoal, pool.stage());
    }
  }

  void arrive(FishGroup shoal, StageGroups pool) {
    pool.join(shoal);
    post(pool.stage(), Ledger.Column.ADDED, shoal, shoal.count());
    if (watcher != null) {
      watcher.arrived(shoal, pool.stage());
    }
  }

  /** Ends the lives of some of a shoal. */
  void end(FishGroup shoal, Stage stage, double fish, Fate fate) {
    if (fish > 0) {
      post(stage, fate.column(), shoal, fish);
      if (watcher == null) {
        shoal.shrink(fish);
      } else {
        watcher.ended(shoal.split(fish), stage, fate);
      }
    }
  }

  void census(StageGroups[] pools, Ledger.Column column) {
    if (!whole) {
      return;
    }
    for (StageGroups pool : pools) {
      for (int i = 0; i < pool.size(); i++) {
        post(pool.stage(), column, pool.get(i), pool.get(i).count());
      }
    }
  }

  void post(Stage stage, Ledger.Column column, FishGroup shoal, double fish) {
    if (!whole && stage.ordinal() < Stage.RETURNING.ordinal()) {
      return;
    }
    stock.post(stage, column, shoal, fish);
    if (beaches.length > 0) {
      int beach = stage == Stage.SPAWNER ? shoal.beach() : shoal.natalBeach();
      if (beach != FishGroup.NO_BEACH) {
        beaches[beach].post(stage, column, shoal, fish);
      }
    }
  }

  void clear() {
    stock.clear();
    for (Ledger beach : beaches) {
      beach.clear();
    }
  }
}
