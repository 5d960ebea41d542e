package org.redd.scenario.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redd.scenario.json.JsonReader;
import org.redd.scenario.json.Merge;
import org.redd.scenario.json.Node;
import org.redd.scenario.json.Sources;
import org.redd.scenario.json.Values;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Source;
import org.redd.table.Names;
import org.redd.table.Table;
import org.redd.text.Numbers;

/**
 * Expands {@code "fromTable": "beaches.csv"}: each row becomes an entry named by its first cell,
 * whose keys are the other columns. A dotted column sets a nested key, and a blank cell sets
 * nothing. With {@code "each"}, every entry is that template instead, with the row's cells put in
 * for {@code "@column"}. Entries written beside it are laid over the table's.
 */
final class TableEntries {
  static final String KEY = Merge.FROM_TABLE;
  static final String TEMPLATE = "each";
  private static final Pattern CELL = Pattern.compile("@(\\w+)", Pattern.UNICODE_CHARACTER_CLASS);

  private static final int MOST_ROWS = 2000;
  private static final int MOST_DOTS = 20;

  /** Templates within templates multiply, so what they make is counted as it is made. */
  private static final int MOST_VALUES = 100_000;

  private static final int MOST_CHARACTERS = 4_000_000;

  private final Map<String, Table> tables;
  private int values;
  private long characters;

  private TableEntries(Map<String, Table> tables) {
    this.tables = tables;
  }

  static Node expand(Node node, Map<String, Table> tables) {
    return new TableEntries(tables).expand(node);
  }

  private Node expand(Node node) {
    Node expanded = node.mapChildren((key, child) -> expand(child));
    if (!(expanded instanceof Node.Fields object)
        || !(object.get(KEY) instanceof Node.Scalar reference)) {
      return expanded;
    }
    Table table =
        new Values(Map.of()).choice(reference, new Place(reference.origin(), KEY), tables);
    if (table.rows().size() > MOST_ROWS) {
      throw new Place(reference.origin(), KEY)
          .error(
              "%s has more than %s rows. Keep one for each entry."
                  .formatted(table.name(), MOST_ROWS));
    }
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

  private Node filled(Node template, Table table, Table.Row row, Source ofTable) {
    count(1, 0, table, row);
    if (template instanceof Node.Fields object) {
      Map<String, Node> fields = new LinkedHashMap<>();
      object.forEach(
          (key, value) ->
              fields.put(withCells(key, table, row), filled(value, table, row, ofTable)));
      return new Node.Fields(object.origin(), fields);
    }
    if (template instanceof Node.Scalar value && CELL.matcher(value.text().orElse("")).find()) {
      String text = withCells(value.json().asText(), table, row);
      String origin = value.origin() + " with " + table.name() + ", row " + row.line();
      return Sources.pushDown(
          value(origin, text.isEmpty() ? "null" : text, table, row),
          value.source().kind() == Source.Kind.UNSTATED ? ofTable : value.source());
    }
    return template.mapChildren((key, item) -> filled(item, table, row, ofTable));
  }

  private String withCells(String text, Table table, Table.Row row) {
    count(0, text.length(), table, row);
    return CELL.matcher(text)
        .replaceAll(
            reference -> {
              String cell = cell(reference.group(1), table, row);
              count(0, cell.length(), table, row);
              return Matcher.quoteReplacement(cell);
            });
  }

  /** Scripts without spaces run on from a heading, as in "@name川". */
  private static String cell(String word, Table table, Table.Row row) {
    String ascii = word.replaceFirst("\\W.*", "");
    boolean whole =
        ascii.isEmpty() || table.columns().stream().anyMatch(name -> Names.same(name, word));
    return whole
        ? row.text(table.column(word))
        : row.text(table.column(ascii)) + word.substring(ascii.length());
  }

  private Node value(String origin, String text, Table table, Table.Row row) {
    Node value = JsonReader.value(origin, text);
    // A cell may hold a list; no value in it is shorter than a character and a comma.
    count(value instanceof Node.Scalar ? 0 : text.length() / 2, 0, table, row);
    return value;
  }

  private void count(int moreValues, int moreCharacters, Table table, Table.Row row) {
    values += moreValues;
    characters += moreCharacters;
    if (values > MOST_VALUES || characters > MOST_CHARACTERS) {
      throw new Place(table.name() + ", row " + row.line(), KEY)
          .error(
              "the entries made from tables pass %s values or %s characters. Use fewer rows, or a smaller \"each\"."
                  .formatted(Numbers.readable(MOST_VALUES), Numbers.readable(MOST_CHARACTERS)));
    }
  }

  private Node.Fields entry(Table table, Table.Row row) {
    String origin = table.name() + ", row " + row.line();
    Node.Fields entry = new Node.Fields(origin, Map.of());
    for (int column = 1; column < table.columns().size(); column++) {
      if (!row.isMissing(column) || row.text(column).equals("null")) {
        List<String> path = List.of(table.columns().get(column).split("\\.", -1));
        if (path.size() > MOST_DOTS) {
          throw table.error(row, column, "the heading has too many dots to be a key. Shorten it.");
        }
        count(path.size(), 0, table, row);
        entry = put(entry, path, value(origin, row.text(column), table, row));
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
