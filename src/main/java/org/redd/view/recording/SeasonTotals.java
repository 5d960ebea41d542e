package org.redd.view.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.redd.lifecycle.Phase;
import org.redd.population.FishGroup;
import org.redd.population.Ledger;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;

/** Each year's catch and each beach's spawners, kept after the ledger has turned its page. */
final class SeasonTotals {
  /** A year's catch. */
  record YearCatch(int year, double caught) {}

  /**
   * A year on one beach.
   *
   * @param room for females; NaN when there is no limit
   */
  record BeachSpawners(int year, double spawners, double females, double room) {}

  private final NavigableMap<Integer, YearCatch> fishing = new TreeMap<>();
  private final List<NavigableMap<Integer, BeachSpawners>> beaches = new ArrayList<>();
  private final boolean named;

  SeasonTotals(int beachCount) {
    named = beachCount > 0;
    IntStream.range(0, Math.max(1, beachCount)).forEach(beach -> beaches.add(new TreeMap<>()));
  }

  void update(int day, Calendar calendar, Population population) {
    int year = calendar.year(day);
    if (day == calendar.day(year, Phase.FISHERY)) {
      fishing.put(
          day,
          new YearCatch(year, population.ledger().total(Stage.RETURNING, Ledger.Column.CAUGHT)));
    }
    if (day == calendar.day(year, Phase.BEACH_ARRIVAL)) {
      for (int i = 0; i < beaches.size(); i++) {
        int beach = named ? i : FishGroup.NO_BEACH;
        beaches
            .get(i)
            .put(
                day,
                new BeachSpawners(
                    year,
                    population.count(Stage.SPAWNER, fish -> fish.beach() == beach),
                    population.count(
                        Stage.SPAWNER, fish -> fish.beach() == beach && fish.isFemale()),
                    named ? population.beachLedger(i).noted(Quantity.BEACH_CAPACITY) : Double.NaN));
      }
    }
  }

  /** The latest catch by a day. */
  Optional<YearCatch> fishing(int day) {
    return Optional.ofNullable(fishing.floorEntry(day)).map(Map.Entry::getValue);
  }

  /** A beach's years up to a day, latest first. */
  List<BeachSpawners> spawning(int beach, int day) {
    return List.copyOf(beaches.get(beach).headMap(day, true).descendingMap().values());
  }
}
