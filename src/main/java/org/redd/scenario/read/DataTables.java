package org.redd.scenario.read;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.json.Binder;
import org.redd.scenario.json.Node;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.table.Table;
import org.redd.table.TableFormat;
import org.redd.table.TableReader;

/** The tables that a scenario's files name, loaded once and kept under names of their own. */
final class DataTables {
  static final String DATA = "data";
  private static final String TABLE = "table";

  /** A file with how to read it, or a table written into the scenario itself, as run.json does. */
  public record Entry(
      Place place,
      @Key("The table's file, relative to the scenario's") @Nullable String file,
      @Key("The file's sheet, by name or number") @Nullable String sheet,
      @Key("The file's decimal mark") TableFormat.@Nullable Decimal decimal,
      @Key("The file's encoding, if it is not Unicode, such as windows-1250")
          @Nullable String encoding,
      @Key(value = "What the file writes for a missing value, such as -99", otherwise = "[]")
          List<String> missing,
      @Key(value = "The columns' names, in place of a file", otherwise = "[]") List<String> columns,
      @Key(value = "The rows, each a list of cells", otherwise = "[]") List<List<String>> rows) {
    public Entry {
      if (file == null
          ? columns.isEmpty()
              || sheet != null
              || decimal != null
              || encoding != null
              || !missing.isEmpty()
          : !columns.isEmpty() || !rows.isEmpty()) {
        throw place.error(
            "give \"columns\" and \"rows\", or a \"file\" with its \"sheet\", \"decimal\", \"encoding\" and \"missing\".");
      }
      if (rows.stream().anyMatch(row -> row.size() > columns.size())) {
        throw place.error("a row has more cells than there are \"columns\". Make them agree.");
      }
    }
  }

  private final Map<String, Table> tables = new LinkedHashMap<>();

  Map<String, Table> byName() {
    return Collections.unmodifiableMap(tables);
  }

  /** Loads each table a file names. Returns the file with every name changed to the table's own. */
  Node.Fields load(Node.Fields file, Location location) {
    Map<String, String> names = new HashMap<>();
    file.object(DATA)
        .forEach((name, node) -> names.put(name, keep(name, entry(name, node, location))));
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
          Place place = new Place(child.origin(), "");
          String name =
              names.computeIfAbsent(
                  child.text().get(),
                  file ->
                      keep(file, read(file, place, location, TableFormat.UNSTATED_IN_SCENARIO)));
          return new Node.Scalar(child.origin(), TextNode.valueOf(name), scalar.source());
        });
  }

  /** A file beside the scenario, or else one of the bundled tables. */
  private static Table read(String file, Place place, Location scenario, TableFormat format) {
    Location beside = scenario.sibling(file);
    Location found = beside.exists() ? beside : new Location.Bundled(file);
    if (!found.exists()) {
      throw place.error(
          "there is no table " + beside.name() + ". Give its path from the scenario's folder.");
    }
    return TableReader.read(file, found.bytes(), format);
  }

  private static Table entry(String name, Node node, Location scenario) {
    Entry entry = Binder.withoutLevers().bind(Entry.class, node, DATA + "." + name);
    if (entry.file() != null) {
      return read(
          entry.file(),
          entry.place(),
          scenario,
          new TableFormat(entry.sheet(), entry.decimal(), entry.encoding(), entry.missing(), true));
    }
    List<Table.Row> rows = new ArrayList<>();
    entry.rows().forEach(cells -> rows.add(new Table.Row(rows.size() + 2, cells)));
    return new Table(name, entry.columns(), rows);
  }

  /**
   * Two files in different folders can share a name; the second then gets a mark. The table takes
   * the name it will have in run.json, because random draws from it are keyed by that name.
   */
  private String keep(String wanted, Table table) {
    for (String name = wanted; ; name += "'") {
      Table named = table.named(name);
      if (tables.computeIfAbsent(name, free -> named).equals(named)) {
        return name;
      }
    }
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
