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

  /** The day of the year, which only agents keep. */
  private int day;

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
   * @param whole false to post only what happens to adults, and in fisheries
   */
  void begin(@Nullable FishListener watcher, boolean whole) {
    this.watcher = watcher;
    this.whole = whole;
    clear();
  }

  void setDay(int day) {
    this.day = day;
  }

  int day() {
    return day;
  }

  void found(FishGroup group, StageGroups groups) {
    groups.add(group);
    post(groups.stage(), Ledger.Column.OPENING, group, group.count());
    if (watcher != null) {
      watcher.present(group, groups.stage());
    }
  }

  void arrive(FishGroup group, StageGroups groups) {
    groups.join(group);
    post(groups.stage(), Ledger.Column.ADDED, group, group.count());
    if (group.hasBody()) {
      group.body().arrive(groups.stage(), group, day);
    }
    if (watcher != null) {
      watcher.arrived(group, groups.stage());
    }
  }

  /** Ends the lives of some of a group. */
  void end(FishGroup group, Stage stage, double fish, Fate fate) {
    if (fish > 0) {
      post(stage, fate.column(), group, fish);
      if (fate == Fate.DIED_AFTER_RELEASE) {
        post(stage, Ledger.Column.DIED_AFTER_RELEASE, group, fish);
      }
      if (group.hasBody()) {
        group.body().end(new Body.End(stage, fate, null), day);
      }
      if (watcher == null) {
        group.shrink(fish);
      } else {
        watcher.ended(group.split(fish), stage, fate);
      }
    }
  }

  void census(StageGroups[] byStage, Ledger.Column column) {
    if (!whole) {
      return;
    }
    for (StageGroups groups : byStage) {
      for (int i = 0; i < groups.size(); i++) {
        post(groups.stage(), column, groups.get(i), groups.get(i).count());
      }
    }
  }

  void post(Stage stage, Ledger.Column column, FishGroup group, double fish) {
    if (!whole
        && !stage.isAdult()
        && column != Ledger.Column.CAUGHT
        && column != Ledger.Column.DIED_AFTER_RELEASE) {
      return;
    }
    stock.post(stage, column, group, fish);
    if (beaches.length > 0) {
      int beach = stage == Stage.SPAWNER ? group.beach() : group.natalBeach();
      if (beach != FishGroup.NO_BEACH) {
        beaches[beach].post(stage, column, group, fish);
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
