package org.redd.population;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The groups in one stage. A plain array: this is the innermost loop of every run. */
final class StageGroups {
  private final Stage stage;

  /** Whether groups with different pasts meet in this stage. */
  private final boolean merges;

  private FishGroup[] groups = new FishGroup[8];
  private int size;

  StageGroups(Stage stage) {
    this.stage = stage;
    merges =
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
    return groups[index];
  }

  void add(FishGroup group) {
    if (size == groups.length) {
      groups = Arrays.copyOf(groups, 2 * size);
    }
    groups[size++] = group;
  }

  /** Adds a group, or merges counted fish with their like, which saves draws. */
  void join(FishGroup arriving) {
    for (int i = 0; merges && !arriving.hasIndividuals() && i < size; i++) {
      if (groups[i].isLike(arriving)) {
        groups[i].absorb(arriving);
        return;
      }
    }
    add(arriving);
  }

  /** For a pass that drops groups as it goes: puts one that stays after the others kept so far. */
  void keep(FishGroup group, int place) {
    if (groups[place] != group) {
      groups[place] = group;
    }
  }

  /** Forgets all but the first so many groups. */
  void truncate(int kept) {
    size = kept;
  }

  void dropEmpty() {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (groups[i].count() > 0) {
        keep(groups[i], kept++);
      }
    }
    size = kept;
  }

  double count(Predicate<FishGroup> which) {
    double count = 0;
    for (int i = 0; i < size; i++) {
      count += which.test(groups[i]) ? groups[i].count() : 0;
    }
    return count;
  }

  double count() {
    double count = 0;
    for (int i = 0; i < size; i++) {
      count += groups[i].count();
    }
    return count;
  }

  /** Orders the groups by beach, sex and stock type. Insertion suits so short a list. */
  void sortForMating() {
    for (int i = 1; i < size; i++) {
      FishGroup group = groups[i];
      int place = i;
      for (; place > 0 && groups[place - 1].matingOrder() > group.matingOrder(); place--) {
        groups[place] = groups[place - 1];
      }
      keep(group, place);
    }
  }

  List<FishGroup> slice(int from, int to) {
    return List.of(Arrays.copyOfRange(groups, from, to));
  }
}
