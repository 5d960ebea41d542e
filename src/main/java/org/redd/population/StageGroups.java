package org.redd.population;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The shoals in one stage. A plain array: this is the innermost loop of every run. */
final class StageGroups {
  private final Stage stage;
  private final boolean confluence;
  private FishGroup[] shoals = new FishGroup[8];
  private int size;

  StageGroups(Stage stage) {
    this.stage = stage;
    confluence =
        stage.isEgg()
            || Set.of(Stage.PRESMOLT, Stage.SMOLT, Stage.OCEAN, Stage.RETURNING).contains(stage);
  }

  Stage stage() {
    return stage;
  }

  int size() {
    return size;
  }

  FishGroup get(int index) {
    return shoals[index];
  }

  void add(FishGroup shoal) {
    if (size == shoals.length) {
      shoals = Arrays.copyOf(shoals, 2 * size);
    }
    shoals[size++] = shoal;
  }

  /**
   * Adds a shoal. In the stages where shoals of different pasts meet, counted fish that nothing
   * will tell apart again become one shoal, which saves draws. Age no longer matters once fish are
   * mature.
   */
  void join(FishGroup arriving) {
    for (int i = 0; confluence && !arriving.hasIndividuals() && i < size; i++) {
      FishGroup shoal = shoals[i];
      if (shoal.kind() == arriving.kind()
          && shoal.natalBeach() == arriving.natalBeach()
          && (stage == Stage.RETURNING || shoal.broodYear() == arriving.broodYear())) {
        shoal.absorb(arriving);
        return;
      }
    }
    add(arriving);
  }

  /** For a pass that drops shoals as it goes: puts one that stays after the others kept so far. */
  void keep(FishGroup shoal, int place) {
    if (shoals[place] != shoal) {
      shoals[place] = shoal;
    }
  }

  /** Forgets all but the first so many shoals. */
  void truncate(int kept) {
    size = kept;
  }

  void dropEmpty() {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (shoals[i].count() > 0) {
        keep(shoals[i], kept++);
      }
    }
    size = kept;
  }

  double count(Predicate<FishGroup> which) {
    double count = 0;
    for (int i = 0; i < size; i++) {
      count += which.test(shoals[i]) ? shoals[i].count() : 0;
    }
    return count;
  }

  double count() {
    double count = 0;
    for (int i = 0; i < size; i++) {
      count += shoals[i].count();
    }
    return count;
  }

  /** Orders the shoals by beach, sex and stock type. Insertion suits so short a list. */
  void sortForMating() {
    for (int i = 1; i < size; i++) {
      FishGroup shoal = shoals[i];
      int place = i;
      for (; place > 0 && shoals[place - 1].matingOrder() > shoal.matingOrder(); place--) {
        shoals[place] = shoals[place - 1];
      }
      keep(shoal, place);
    }
  }

  List<FishGroup> slice(int from, int to) {
    return List.of(Arrays.copyOfRange(shoals, from, to));
  }
}
