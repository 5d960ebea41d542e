package org.redd.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.redd.table.Table;

/**
 * Expands {@code "fromTable": "beaches.csv"}: each row becomes an entry named by its first cell,
 * whose keys are the other columns. A dotted column sets a nested key, and a blank cell sets
 * nothing. Entries written beside it are laid over the table's.
 */
final class TableEntries {
  static final String KEY = "fromTable";

  private TableEntries() {}

  static Node expand(Node node, Map<String, Table> tables) {
    Node expanded = node.mapChildren((key, child) -> expand(child, tables));
    if (!(expanded instanceof Node.Fields object)
        || !(object.get(KEY) instanceof Node.Scalar reference)) {
      return expanded;
    }
    Table table =
        new Values(Map.of()).choice(reference, new Place(reference.origin(), KEY), tables);
    Map<String, Node> entries = new LinkedHashMap<>();
    for (Table.Row row : table.rows()) {
      if (row.text(0).isEmpty() || entries.containsKey(row.text(0))) {
        throw table.error(row, 0, "each row needs a name of its own here.");
      }
      entries.put(row.text(0), Sources.pushDown(entry(table, row), reference.source()));
    }
    return Merge.of(new Node.Fields(object.origin(), entries), object.with(KEY, null));
  }

  private static Node.Fields entry(Table table, Table.Row row) {
    String origin = table.name() + ", row " + row.line();
    Node.Fields entry = new Node.Fields(origin, Map.of());
    for (int column = 1; column < table.columns().size(); column++) {
      if (!row.text(column).isEmpty() && !row.text(column).equals("NA")) {
        Node value = JsonReader.value(origin, row.text(column));
        entry = put(entry, List.of(table.columns().get(column).split("\\.", -1)), value);
      }
    }
    return entry;
  }

  private static Node.Fields put(Node.Fields object, List<String> path, Node value) {
    String key = path.get(0);
    return object.with(
        key,
        path.size() == 1 ? value : put(object.object(key), path.subList(1, path.size()), value));
  }
}
