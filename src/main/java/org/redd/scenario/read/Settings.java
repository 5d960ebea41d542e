package org.redd.scenario.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Model;
import org.redd.scenario.json.Merge;
import org.redd.scenario.json.Node;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.Keys;
import org.redd.scenario.value.Place;
import org.redd.text.Spelling;

/** Applies {@code --set}: changes a lever, or whatever stands at a dotted path. */
final class Settings {
  private static final String STOCKS = "stocks";

  private static final Pattern KEY = Pattern.compile("(?:\"([^\"]*)\"|([^.]*))\\.");

  private Settings() {}

  /** The keys that lead to what a target names. */
  static List<String> path(Node.Fields root, String target, String origin) {
    Place place = new Place(origin, "");
    Node.Fields levers = root.object(Scenario.LEVERS);
    if (levers.has(target)) {
      return List.of(Scenario.LEVERS, target, Scenario.DEFAULT);
    }
    List<String> path = keys(target);
    Set<String> stocks = root.object(STOCKS).fields().keySet();
    List<String> topKeys = Keys.names(Model.class);
    if (path.size() == 1
        && !topKeys.contains(path.get(0))
        && !Keys.names(Stock.class).contains(path.get(0))) {
      throw place.error(
          "there is no lever \"%s\". %s"
              .formatted(target, Spelling.hint(target, levers.fields().keySet())));
    }
    if (!topKeys.contains(path.get(0)) && Keys.names(Stock.class).contains(path.get(0))) {
      if (stocks.size() != 1) {
        throw place.error("say which stock, as in stocks.NAME." + target + ".");
      }
      path.addAll(0, List.of(STOCKS, stocks.iterator().next()));
    }
    return path;
  }

  /** Splits a path at its dots. A key in double quotes is taken whole. */
  private static List<String> keys(String target) {
    return KEY.matcher(target + ".")
        .results()
        .map(key -> key.group(key.group(1) != null ? 1 : 2))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** What stands at a path, if anything. */
  static @Nullable Node find(@Nullable Node node, List<String> path) {
    if (path.isEmpty()) {
      return node;
    }
    int length = nameLength(node, path);
    String key = String.join(".", path.subList(0, length));
    Node child = node instanceof Node.Fields object ? object.get(key) : null;
    if (node instanceof Node.Items list && index(key, list) >= 0) {
      child = list.items().get(index(key, list));
    }
    return find(child, path.subList(length, path.size()));
  }

  /** The index of the item with a number, or -1. */
  private static int index(String number, Node.Items list) {
    int index = number.matches("\\d{1,6}") ? Integer.parseInt(number) - 1 : -1;
    return index < list.items().size() ? index : -1;
  }

  static Node.Fields apply(Node.Fields root, Change change) {
    Place place = new Place(change.value().origin(), "");
    Node.Fields levers = root.object(Scenario.LEVERS);
    String target = change.target();
    if (!levers.has(target)) {
      return (Node.Fields) put(root, change.path(), change.value(), place);
    }
    if (!Scenario.refersTo(root, target)) {
      throw place.error(
          ("nothing in the scenario uses \"$%s\", so setting it would change nothing."
                  + " If you also set or vary a path that it fed, keep one of the two.")
              .formatted(target));
    }
    Node.Fields lever = levers.object(target);
    Node value = Merge.replacing(lever.get(Scenario.DEFAULT), change.value());
    return root.with(Scenario.LEVERS, levers.with(target, lever.with(Scenario.DEFAULT, value)));
  }

  private static Node put(@Nullable Node node, List<String> path, Node value, Place place) {
    if (path.isEmpty()) {
      return Merge.replacing(node, value);
    }
    int length = nameLength(node, path);
    String key = String.join(".", path.subList(0, length));
    List<String> rest = path.subList(length, path.size());
    if (node instanceof Node.Items list) {
      List<Node> items = new ArrayList<>(list.items());
      int index = index(key, list);
      if (index < 0) {
        throw place.error(
            "this is a list: name an item by its number, from 1 to " + items.size() + ".");
      }
      items.set(index, put(items.get(index), rest, value, place.inside(key)));
      return new Node.Items(list.origin(), items);
    }
    if (node instanceof Node.Scalar) {
      throw place.error("this is a single value with no \"" + key + "\" in it. Set it whole.");
    }
    Node.Fields object =
        node instanceof Node.Fields fields ? fields : new Node.Fields(place.origin(), Map.of());
    if (rest.isEmpty() && value.isNull()) {
      Map<String, Node> fields = new LinkedHashMap<>(object.fields());
      Merge.remove(fields, key, value);
      return new Node.Fields(object.origin(), fields);
    }
    if (Set.of(STOCKS, "fisheries", "groups", "metrics", "beaches", "stages")
            .contains(place.path().replaceFirst("^stocks\\..*\\.", ""))
        && !object.has(key)
        && !rest.isEmpty()) {
      throw place.error(
          "there is no \"%s\". %s".formatted(key, Spelling.hint(key, object.fields().keySet())));
    }
    return object.with(key, put(object.get(key), rest, value, place.inside(key)));
  }

  /** How many parts of a path make the next name: more than one for a name such as "St. Mary". */
  private static int nameLength(@Nullable Node node, List<String> path) {
    return IntStream.rangeClosed(1, path.size())
        .filter(
            parts ->
                node instanceof Node.Fields object
                    && object.has(String.join(".", path.subList(0, parts))))
        .findFirst()
        .orElse(1);
  }
}
