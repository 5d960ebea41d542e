package org.redd.scenario;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redd.table.Table;

/**
 * Expands {@code "fromTable": "beaches.csv"}: each row becomes an entry named by its first cell,
 * whose keys are the other columns. A dotted column sets a nested key, and a blank cell sets
 * nothing. With {@code "each"}, every entry is that template instead, with the row's cells put in
 * for {@code "@column"}. Entries written beside it are laid over the table's.
 */
final class TableEntries {
  static final String KEY = "fromTable";
  static final String TEMPLATE = "each";
  private static final Pattern CELL = Pattern.compile("@(\\w+)");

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
      Node template = object.get(TEMPLATE);
      entries.put(
          row.text(0),
          template != null
              ? filled(template, table, row, reference.source())
              : Sources.pushDown(entry(table, row), reference.source()));
    }
    return Merge.of(
        new Node.Fields(object.origin(), entries), object.with(KEY, null).with(TEMPLATE, null));
  }

  private static Node filled(Node template, Table table, Table.Row row, Source ofTable) {
    if (template instanceof Node.Fields object) {
      Map<String, Node> fields = new LinkedHashMap<>();
      object
          .fields()
          .forEach(
              (key, value) ->
                  fields.put(withCells(key, table, row), filled(value, table, row, ofTable)));
      return new Node.Fields(object.origin(), fields);
    }
    if (template instanceof Node.Scalar value && CELL.matcher(value.text().orElse("")).find()) {
      String text = withCells(value.json().asText(), table, row);
      String origin = value.origin() + " with " + table.name() + ", row " + row.line();
      return Sources.pushDown(
          JsonReader.value(origin, text.isEmpty() ? "null" : text),
          value.source().kind() == Source.Kind.UNSTATED ? ofTable : value.source());
    }
    return template.mapChildren((key, item) -> filled(item, table, row, ofTable));
  }

  private static String withCells(String text, Table table, Table.Row row) {
    return CELL.matcher(text)
        .replaceAll(cell -> Matcher.quoteReplacement(row.text(table.column(cell.group(1)))));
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
