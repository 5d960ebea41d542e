package org.redd.scenario;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.redd.table.Table;
import org.redd.table.TableReader;

/** The tables that a scenario's files name, loaded once and kept under names of their own. */
final class DataTables {
  static final String DATA = "data";
  private static final String TABLE = "table";

  /** A table written into the scenario itself, as run.json does. */
  record Inline(
      @Key("The columns' names") List<String> columns,
      @Key("The rows, each a list of cells") List<List<String>> rows) {}

  private final Map<String, Table> tables = new LinkedHashMap<>();

  Map<String, Table> byName() {
    return Collections.unmodifiableMap(tables);
  }

  /** Loads each table a file names. Returns the file with every name changed to the table's own. */
  Node.Fields load(Node.Fields file, Location location) {
    Map<String, String> names = new HashMap<>();
    file.object(DATA)
        .fields()
        .forEach((name, node) -> names.put(name, keep(name, inline(name, node))));
    return (Node.Fields) load(file.with(DATA, null), location, names);
  }

  private Node load(Node node, Location location, Map<String, String> names) {
    return node.mapChildren(
        (key, child) -> {
          if (!(key.equals(TABLE) || key.equals(TableEntries.KEY))
              || !(child instanceof Node.Scalar scalar)
              || child.text().isEmpty()) {
            return load(child, location, names);
          }
          String name =
              names.computeIfAbsent(child.text().get(), file -> keep(file, read(scalar, location)));
          return new Node.Scalar(
              child.origin(), JsonNodeFactory.instance.textNode(name), scalar.source());
        });
  }

  /** A file beside the scenario, or else one of the bundled tables. */
  private static Table read(Node.Scalar reference, Location scenario) {
    String file = reference.json().asText();
    Location beside = scenario.sibling(file);
    Location found = beside.exists() ? beside : new Location.Bundled(file);
    if (!found.exists()) {
      throw new Place(reference.origin(), "")
          .error(
              "there is no table " + beside.name() + ". Give its path from the scenario's folder.");
    }
    return TableReader.read(file, found.bytes());
  }

  private static Table inline(String name, Node node) {
    Inline inline = new Binder(Map.of(), Map.of()).bind(Inline.class, node, DATA + "." + name);
    List<Table.Row> rows = new ArrayList<>();
    inline.rows().forEach(cells -> rows.add(new Table.Row(rows.size() + 2, cells)));
    return new Table(name, inline.columns(), rows);
  }

  /** Two files in different folders can share a name; the second then gets a mark. */
  private String keep(String file, Table table) {
    String name = file;
    while (tables.containsKey(name) && !tables.get(name).equals(table)) {
      name += "'";
    }
    tables.put(name, table);
    return name;
  }

  /** The tables in the form that {@link #load} reads. */
  static ObjectNode toJson(Map<String, Table> tables) {
    ObjectNode data = JsonNodeFactory.instance.objectNode();
    tables.forEach(
        (name, table) -> {
          ObjectNode inline = data.putObject(name);
          table.columns().forEach(inline.putArray("columns")::add);
          ArrayNode rows = inline.putArray("rows");
          table.rows().forEach(row -> row.cells().forEach(rows.addArray()::add));
        });
    return data;
  }
}
