package org.redd.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The groups in one stage, in a plain array: this is the innermost loop of every run. Where fish
 * have days of their own, those that are not due today are set aside, out of every process's reach.
 */
final class StageGroups {
  private final Stage stage;

  /** Whether groups with different pasts meet in this stage. */
  private final boolean merges;

  private FishGroup[] groups = new FishGroup[8];
  private int size;
  private final List<FishGroup> aside = new ArrayList<>();
  private double fishAside;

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

  /** Sets every group aside, in parts of at most so many fish, and returns those. */
  List<FishGroup> setAside(double most) {
    if (size == 0) {
      return List.of();
    }
    List<FishGroup> parts = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      while (groups[i].count() > most) {
        parts.add(groups[i].split(most));
      }
      parts.add(groups[i]);
    }
    size = 0;
    for (FishGroup part : parts) {
      part.placeAside = aside.size();
      aside.add(part);
      fishAside += part.count();
    }
    return parts;
  }

  /** Takes a group from among those set aside. The last takes its place. */
  FishGroup withdraw(FishGroup group) {
    FishGroup last = aside.remove(aside.size() - 1);
    if (group.placeAside < aside.size()) {
      aside.set(group.placeAside, last);
      last.placeAside = group.placeAside;
    }
    fishAside -= group.count();
    return group;
  }

  /** The fish here, whether or not they are set aside. */
  double alive() {
    return count() + fishAside;
  }

  List<FishGroup> all() {
    return Stream.concat(slice(0, size).stream(), aside.stream()).toList();
  }

  void clear() {
    size = 0;
    aside.clear();
    fishAside = 0;
  }

  /** Orders the groups by beach, sex and stock type. */
  void sortForMating() {
    Arrays.sort(groups, 0, size, Comparator.comparingInt(FishGroup::matingOrder));
  }

  List<FishGroup> slice(int from, int to) {
    return Arrays.asList(Arrays.copyOfRange(groups, from, to));
  }
}
