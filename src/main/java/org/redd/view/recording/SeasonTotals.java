package org.redd.view.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redd.lifecycle.Phase;
import org.redd.population.Body;
import org.redd.population.Ledger;
import org.redd.population.Nest;
import org.redd.population.Population;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.text.Numbers;

/**
 * Each year's catch and each beach's spawners so far, kept after the ledger has turned its page.
 */
final class SeasonTotals {
  /** A year's catch. */
  record YearCatch(int year, double caught) {}

  /**
   * A year on one beach.
   *
   * @param room for females; NaN when there is no limit
   */
  record BeachSpawners(
      int year, double spawners, double females, double room, int redds, int dugUp) {
    String adultsInWords() {
      return Numbers.readable(spawners) + (spawners == 1 ? " adult in " : " adults in ") + year;
    }

    String reddsInWords() {
      return SeasonTotals.reddsInWords(redds, dugUp);
    }
  }

  private final NavigableMap<Integer, YearCatch> fishing = new TreeMap<>();
  private final List<NavigableMap<Integer, BeachSpawners>> beaches = new ArrayList<>();
  private final boolean named;

  SeasonTotals(int beachCount) {
    named = beachCount > 0;
    IntStream.range(0, Math.max(1, beachCount)).forEach(beach -> beaches.add(new TreeMap<>()));
  }

  static String reddsInWords(int redds, int dugUp) {
    return "%s %s, %s dug up"
        .formatted(
            Numbers.readable((double) redds),
            redds == 1 ? "redd" : "redds",
            Numbers.readable((double) dugUp));
  }

  /**
   * @param year the one whose ledger is open
   */
  void update(int day, int year, Calendar calendar, Population population) {
    double caught =
        population.ledger().total(Stage.OCEAN, Ledger.Column.CAUGHT)
            + population.ledger().total(Stage.RETURNING, Ledger.Column.CAUGHT);
    if (caught > 0 || day == calendar.day(year, Phase.FISHERY)) {
      fishing.put(day, new YearCatch(year, caught));
    }
    if (day < calendar.day(year, Phase.BEACH_ARRIVAL) && population.alive(Stage.SPAWNER) == 0) {
      return;
    }
    int[] redds = new int[beaches.size()];
    int[] dugUp = new int[beaches.size()];
    for (Body adult : population.adults().all()) {
      Nest redd = adult.redd();
      if (redd != null) {
        redds[Math.max(0, redd.beach())]++;
        dugUp[Math.max(0, redd.beach())] += redd.dugUpDay() == Body.NEVER ? 0 : 1;
      }
    }
    for (int i = 0; i < beaches.size(); i++) {
      Ledger ledger = named ? population.beachLedger(i) : population.ledger();
      BeachSpawners now =
          new BeachSpawners(
              year,
              spawners(ledger, Sex.FEMALE) + spawners(ledger, Sex.MALE),
              spawners(ledger, Sex.FEMALE),
              named ? ledger.noted(Quantity.BEACH_CAPACITY) : Double.NaN,
              redds[i],
              dugUp[i]);
      if (!now.equals(latest(i, day))) {
        beaches.get(i).put(day, now);
      }
    }
  }

  /** The latest catch by a day. */
  Optional<YearCatch> fishing(int day) {
    return Optional.ofNullable(fishing.floorEntry(day)).map(Map.Entry::getValue);
  }

  @Nullable BeachSpawners latest(int beach, int day) {
    Map.Entry<Integer, BeachSpawners> entry = beaches.get(beach).floorEntry(day);
    return entry == null ? null : entry.getValue();
  }

  /** A beach's years up to a day, latest first. */
  List<BeachSpawners> spawning(int beach, int day) {
    NavigableMap<Integer, BeachSpawners> years = new TreeMap<>();
    beaches.get(beach).headMap(day, true).values().forEach(each -> years.put(each.year(), each));
    return List.copyOf(years.descendingMap().values());
  }

  private static double spawners(Ledger ledger, Sex sex) {
    return ledger.total(Stage.SPAWNER, Ledger.Column.ADDED, sex)
        - ledger.total(Stage.SPAWNER, Ledger.Column.REMOVED, sex);
  }
}
