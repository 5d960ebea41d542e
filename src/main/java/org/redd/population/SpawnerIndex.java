package org.redd.population;

import java.util.Arrays;
import java.util.List;
import org.redd.scenario.stock.StockType;

/** Some spawners of one sex, numbered from 0. It keeps their ids, but not their ancestry. */
final class SpawnerIndex {
  private record Entry(IdRun ids, long firstSerial, StockType type) {}

  private final Entry[] entries;
  private final int[] starts;

  SpawnerIndex(List<FishGroup> groups) {
    entries = new Entry[groups.size()];
    starts = new int[groups.size() + 1];
    for (int i = 0; i < entries.length; i++) {
      FishGroup group = groups.get(i);
      entries[i] = new Entry(group.brood().ids(), group.firstSerial(), group.type());
      starts[i + 1] = starts[i] + (int) group.count();
    }
  }

  int size() {
    return starts[entries.length];
  }

  long id(int fish) {
    int entry = entry(fish);
    return entries[entry].ids().id(entries[entry].firstSerial() + fish - starts[entry]);
  }

  StockType type(int fish) {
    return entries[entry(fish)].type();
  }

  private int entry(int fish) {
    int found = Arrays.binarySearch(starts, fish);
    return found >= 0 ? found : -found - 2;
  }
}
