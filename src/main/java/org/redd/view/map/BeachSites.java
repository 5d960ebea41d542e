package org.redd.view.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.redd.scenario.value.Place;
import org.redd.text.Spelling;
import org.redd.view.map.HabitatMap.Feature;
import org.redd.view.map.HabitatMap.Kind;

/**
 * Matches a map's beaches to a stock's by name. Those that the map lacks are spread along the
 * shore.
 *
 * @param spots one for each of the stock's beaches, or one in all if it has none
 */
record BeachSites(List<Spot> spots, boolean madeUp) {
  static BeachSites of(
      HabitatMap map, Projection projection, WaterGrid lake, Spot outlet, List<String> names) {
    Map<String, Spot> mapped = new HashMap<>();
    for (Feature beach : map.all(Kind.BEACH)) {
      Spot spot = projection.line(beach.lines().get(0)).get(0);
      if (!map.bundled()) {
        check(beach, names, mapped, MapReader.place(map.source(), beach.number()));
      }
      mapped.putIfAbsent(names.isEmpty() ? "" : beach.name(), spot);
    }
    List<String> wanted = names.isEmpty() ? List.of("") : names;
    mapped.keySet().retainAll(wanted);
    boolean madeUp = mapped.size() < wanted.size();
    List<Spot> taken = new ArrayList<>(mapped.values());
    taken.add(outlet);
    List<Spot> shore = shore(lake);
    List<Spot> spots = new ArrayList<>();
    for (String name : wanted) {
      Spot spot = mapped.get(name);
      if (spot == null) {
        spot =
            Collections.max(shore, Comparator.comparingDouble(s -> s.distance(s.nearest(taken))));
        taken.add(spot);
      }
      spots.add(spot);
    }
    return new BeachSites(spots, madeUp);
  }

  private static void check(
      Feature beach, List<String> names, Map<String, Spot> mapped, Place place) {
    String name = beach.name();
    if (names.isEmpty() && !name.isEmpty()) {
      throw place.error(
          ("the stock has no beach \"%s\", or any other. Add \"beaches\" to the scenario, or mark"
                  + " where it spawns with one beach that has no name.")
              .formatted(name));
    }
    if (!names.isEmpty() && !names.contains(name)) {
      throw place.error(
          (name.isEmpty()
                  ? "give the beach a \"name\". "
                  : "the stock has no beach \"" + name + "\". ")
              + Spelling.hint(name, names));
    }
    if (mapped.containsKey(name)) {
      throw place.error("this beach is on the map twice. Keep one.");
    }
  }

  /** The last water before the shore, to the east and to the west. */
  private static List<Spot> shore(WaterGrid lake) {
    return lake.spots().stream()
        .flatMap(spot -> List.of(spot.plus(-12, 0), spot.plus(12, 0)).stream())
        .filter(spot -> !lake.holds(spot))
        .toList();
  }
}
