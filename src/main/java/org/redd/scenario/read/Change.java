package org.redd.scenario.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.redd.scenario.json.JsonReader;
import org.redd.scenario.json.Node;
import org.redd.scenario.json.Sources;
import org.redd.scenario.value.Source;
import org.redd.table.Table;

/**
 * A value given to a lever or a dotted path.
 *
 * @param target as the user wrote it
 * @param path the keys that lead to it from the top of the scenario
 */
record Change(String target, List<String> path, Node value, Kind kind) {
  private static final String TABLE = "table";

  /** Who asked for a change. */
  enum Kind {
    SET,
    VARIED,
    /** Made by a command for its own ends, so nothing to warn the user of. */
    DERIVED
  }

  static Change of(Node.Fields root, String target, String text, String origin, Kind kind) {
    Node value = Sources.pushDown(JsonReader.value(origin, text), Source.SET);
    return new Change(target, Settings.path(root, target, origin), value, kind);
  }

  static Change ofLever(String name, Node value) {
    return new Change(name, List.of(Scenario.LEVERS, name, Scenario.DEFAULT), value, Kind.SET);
  }

  /** Whether it takes the place of all that an earlier change set. */
  boolean replaces(Change earlier) {
    return earlier.path.size() >= path.size() && earlier.path.subList(0, path.size()).equals(path);
  }

  /** The tables, with any others that the value names, found from the working folder. */
  Map<String, Table> tablesAddedTo(Map<String, Table> tables) {
    Map<String, Table> all = new LinkedHashMap<>(tables);
    load(path.get(path.size() - 1), value, all);
    return all;
  }

  /** The same change, with an entry for each row of any {@code fromTable} in its value. */
  Change expanded(Map<String, Table> tables) {
    return value instanceof Node.Fields
        ? new Change(target, path, TableEntries.expand(value, tables), kind)
        : this;
  }

  private static void load(String key, Node node, Map<String, Table> tables) {
    if (node instanceof Node.Fields object) {
      object.forEach((inner, child) -> load(inner, child, tables));
    } else if ((key.equals(TABLE) || key.equals(TableEntries.KEY))
        && node.text().filter(file -> !tables.containsKey(file)).isPresent()) {
      DataTables found = new DataTables();
      var unused =
          found.load(
              new Node.Fields(node.origin(), Map.of(TABLE, node)), Location.OnDisk.of("--set"));
      tables.putAll(found.byName());
    }
  }
}
