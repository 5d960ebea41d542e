package org.redd.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Something that results are given for.
 *
 * @param stocks the stocks whose fish it counts
 * @param beach for a beach, its index among its stock's beaches; otherwise -1
 */
public record Unit(String name, Kind kind, List<String> stocks, int beach) {
  /** The kinds of unit. */
  public enum Kind {
    STOCKS,
    BEACHES
  }

  /** The stocks, then their beaches, named as in {@code Sakinaw/Haskins}. */
  static List<Unit> all(Map<String, Stock> stocks) {
    List<Unit> units = new ArrayList<>();
    stocks.keySet().forEach(name -> units.add(new Unit(name, Kind.STOCKS, List.of(name), -1)));
    stocks.forEach(
        (name, stock) -> {
          List<String> beaches = List.copyOf(stock.beaches().keySet());
          for (int i = 0; i < beaches.size(); i++) {
            units.add(new Unit(name + "/" + beaches.get(i), Kind.BEACHES, List.of(name), i));
          }
        });
    return units;
  }
}
