package org.redd.scenario.read;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.redd.scenario.Model;
import org.redd.scenario.json.Lever;
import org.redd.scenario.json.Node;
import org.redd.scenario.json.Sources;
import org.redd.scenario.json.Values;
import org.redd.scenario.study.Study;
import org.redd.scenario.value.Keys;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.Tagged;
import org.redd.table.Table;

/** The JSON Schema of a scenario file, made from the same records that read one. */
final class Schema {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private final ObjectNode definitions = JSON.objectNode();

  private Schema() {}

  /**
   * No key is required but formatVersion, since a file may extend another. {@code redd check} knows
   * what is missing, and the rules that tie keys together.
   */
  static ObjectNode json() {
    Schema schema = new Schema();
    ObjectNode root = JSON.objectNode().put("$schema", "http://json-schema.org/draft-07/schema#");
    root.put("title", "Redd scenario").setAll(schema.record(Model.class, Range.ANY));
    root.putArray("required").add(ScenarioReader.VERSION_KEY);
    ObjectNode keys = (ObjectNode) root.get("properties");
    keys.putObject(ScenarioReader.VERSION_KEY).put("const", ScenarioReader.FORMAT_VERSION);
    keys.set("$schema", type("string"));
    keys.set(
        ScenarioReader.NAME,
        type("string").put("description", "A short name; the file's if left out"));
    keys.set(
        ScenarioReader.EXTEND,
        anyOf(type("string"), type("array").set("items", type("string")))
            .put("description", "The scenario or scenarios that this one changes"));
    ObjectNode lever =
        anyOf(schema.value(Lever.class, Range.ANY), schema.value(Node.class, Range.ANY));
    keys.set(Scenario.LEVERS, map(lever));
    keys.set(Study.KEY, StudySchema.json());
    keys.set(
        DataTables.DATA,
        type("object")
            .set("additionalProperties", schema.record(DataTables.Entry.class, Range.ANY)));
    return root.set("definitions", schema.definitions);
  }

  /** A value as it may be written: bare, with its source, switched on a lever, or null. */
  private ObjectNode value(Type type, Range range) {
    String name =
        (type.getTypeName().replaceAll("(\\w+\\.)+", "").replaceAll("\\W+", "_")
                + "_"
                + Keys.word(range))
            .replaceAll("_+", "_");
    ObjectNode reference = JSON.objectNode().put("$ref", "#/definitions/" + name);
    if (!definitions.has(name)) {
      definitions.putNull(name);
      ObjectNode wrapped = object();
      keys(wrapped).set(Sources.VALUE, reference);
      wrapped.putArray("required").add(Sources.VALUE);
      ObjectNode switched = object();
      keys(switched).set(Values.SWITCH, leverReference());
      keys(switched).set(Values.CASES, map(reference));
      keys(switched).set(Values.OTHERWISE, reference);
      switched.putArray("required").add(Values.CASES);
      definitions.set(name, anyOf(bare(type, range), wrapped, switched, type("null")));
    }
    return reference;
  }

  private ObjectNode bare(Type type, Range range) {
    Class<?> raw = Keys.raw(type);
    if (raw == double.class || raw == Double.class) {
      return number("number", range);
    } else if (raw == int.class || raw == Integer.class) {
      return number("integer", range);
    } else if (raw == boolean.class || raw == Boolean.class) {
      return anyOf(type("boolean"), leverReference());
    } else if (raw == String.class || raw == Table.class) {
      return anyOf(type("string"), type("number"), type("boolean"));
    } else if (raw == Node.class) {
      return anyOf(bare(String.class, range), value(Rate.class, range));
    } else if (raw.isEnum()) {
      return anyOf(words(Keys.words(raw).keySet()), leverReference());
    } else if (raw == List.class) {
      ObjectNode item = value(Keys.argument(type, 0), range);
      return anyOf(type("array").set("items", item), item);
    } else if (raw == Map.class) {
      ObjectNode map = map(value(Keys.argument(type, 1), range));
      keys(map).set(TableEntries.KEY, type("string"));
      keys(map).set(TableEntries.TEMPLATE, type("object"));
      return map;
    }
    return raw.isSealed() ? forms(raw, range) : record(raw, range);
  }

  private ObjectNode forms(Class<?> sealed, Range range) {
    Tagged tagged = sealed.getAnnotation(Tagged.class);
    List<ObjectNode> forms =
        new ArrayList<>(sealed == Rate.class ? List.of(number("number", range)) : List.of());
    for (Map.Entry<String, Class<?>> form : Keys.forms(sealed).entrySet()) {
      ObjectNode schema = record(form.getValue(), range);
      if (tagged != null) {
        keys(schema).set(tagged.value(), anyOf(words(List.of(form.getKey())), leverReference()));
      }
      forms.add(schema);
    }
    return anyOf(forms.toArray(ObjectNode[]::new));
  }

  private ObjectNode record(Class<?> type, Range range) {
    ObjectNode object = object();
    for (Keys.Definition key : Keys.of(type)) {
      ObjectNode property = keys(object).putObject(key.name());
      boolean numeric = key.type().getTypeName().matches("(?i).*(double|int|rate)(eger)?>?");
      property
          .put("description", key.key().value())
          .putArray("allOf")
          .add(value(key.type(), numeric ? key.range(range) : Range.ANY));
    }
    return object;
  }

  private static ObjectNode number(String type, Range range) {
    ObjectNode number = type(type).put("minimum", range.least()).put("maximum", range.most());
    if (range == Range.DAY_OF_YEAR) {
      return anyOf(
          number, type("string").put("description", "A date such as 07-15 or 15 July, or a lever"));
    }
    return anyOf(
        number,
        type("string").put("pattern", "\\$\\w+|^([-+*/().,0-9eE ]|exp|ln|min|max|floor)+$"));
  }

  static ObjectNode object() {
    return sourced(type("object").put("additionalProperties", false));
  }

  static ObjectNode map(ObjectNode values) {
    return sourced(type("object").set("additionalProperties", values));
  }

  private static ObjectNode keys(ObjectNode object) {
    return object.withObjectProperty("properties");
  }

  private static ObjectNode sourced(ObjectNode object) {
    ObjectNode keys = keys(object);
    keys.set(Sources.SOURCE, type("string"));
    keys.putObject(Sources.ASSUMED).putArray("type").add("boolean").add("string");
    return object;
  }

  private static ObjectNode words(Collection<String> words) {
    ObjectNode schema = JSON.objectNode();
    words.forEach(schema.putArray("enum")::add);
    return schema;
  }

  private static ObjectNode leverReference() {
    return type("string").put("pattern", "^\\$\\w+$");
  }

  static ObjectNode type(String name) {
    return JSON.objectNode().put("type", name);
  }

  static ObjectNode anyOf(ObjectNode... choices) {
    ObjectNode schema = JSON.objectNode();
    schema.putArray("anyOf").addAll(List.of(choices));
    return schema;
  }
}
