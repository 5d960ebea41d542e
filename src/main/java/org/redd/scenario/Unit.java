package org.redd.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.fishery.ManagementGroup;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.Place;
import org.redd.text.Spelling;

/**
 * Something that results are given for.
 *
 * @param stocks the stocks whose fish it counts
 * @param beach for a beach, its index among its stock's beaches; otherwise -1
 */
public record Unit(
    String name, Kind kind, List<String> stocks, int beach, Map<String, Double> benchmarks) {
  /** The kinds of unit. */
  public enum Kind {
    STOCKS,
    GROUPS,
    BEACHES
  }

  /**
   * The stocks, the groups that have any, and the beaches, named as in {@code Sakinaw/Haskins}. A
   * group may share its name with a stock, as Early Stuart does.
   */
  static List<Unit> all(Map<String, Stock> stocks, Map<String, ManagementGroup> groups) {
    List<Unit> units = new ArrayList<>();
    stocks.forEach(
        (name, stock) ->
            units.add(new Unit(name, Kind.STOCKS, List.of(name), -1, stock.benchmarks())));
    for (Map.Entry<String, ManagementGroup> group : groups.entrySet()) {
      String name = group.getKey();
      List<String> members =
          stocks.entrySet().stream()
              .filter(stock -> name.equals(stock.getValue().group()))
              .map(Map.Entry::getKey)
              .toList();
      if (!members.isEmpty()) {
        boolean clashes = stocks.containsKey(name) && !members.equals(List.of(name));
        String shown = clashes ? name + " group" : name;
        units.add(new Unit(shown, Kind.GROUPS, members, -1, group.getValue().benchmarks()));
      }
    }
    for (Map.Entry<String, Stock> stock : stocks.entrySet()) {
      String name = stock.getKey();
      int index = 0;
      for (String beach : stock.getValue().beaches().keySet()) {
        units.add(new Unit(name + "/" + beach, Kind.BEACHES, List.of(name), index++, Map.of()));
      }
    }
    return units;
  }

  /** Null unless it is a stock that says how its status is judged. */
  public @Nullable Stock judgedStock(Map<String, Stock> all) {
    Stock stock = kind == Kind.STOCKS ? all.get(name) : null;
    return stock == null || stock.status() == null ? null : stock;
  }

  /** A benchmark by name, refusing one that this unit lacks. */
  public double benchmark(String wanted, Place place) {
    Double fish = benchmarks.get(wanted);
    if (fish == null) {
      throw place.error(
          "%s has no benchmark \"%s\". Add it to its \"benchmarks\". %s"
              .formatted(name, wanted, Spelling.hint(wanted, benchmarks.keySet())));
    }
    return fish;
  }
}
