package org.redd.population;

import java.util.stream.Stream;

/**
 * A stock's ledger, and one for each of its beaches. A beach's ledger has the spawners on it, and
 * in every other stage the fish that were spawned there.
 */
final class Accounts {
  private final Ledger stock = new Ledger();
  private final Ledger[] beaches;

  Accounts(int beachCount) {
    beaches = Stream.generate(Ledger::new).limit(beachCount).toArray(Ledger[]::new);
  }

  Ledger stock() {
    return stock;
  }

  Ledger beach(int beach) {
    return beaches[beach];
  }

  void post(Stage stage, Ledger.Column column, Shoal shoal, double fish) {
    stock.post(stage, column, shoal, fish);
    int beach = stage == Stage.SPAWNER ? shoal.beach() : shoal.natalBeach();
    if (beach != Shoal.NO_BEACH) {
      beaches[beach].post(stage, column, shoal, fish);
    }
  }

  void clear() {
    stock.clear();
    for (Ledger beach : beaches) {
      beach.clear();
    }
  }
}
