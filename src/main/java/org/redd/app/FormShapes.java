package org.redd.app;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Model;
import org.redd.scenario.json.JsonReader;
import org.redd.scenario.json.Sources;
import org.redd.scenario.value.Keys;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.Source;
import org.redd.scenario.value.Tagged;
import org.redd.scenario.value.YearSpan;
import org.redd.table.Table;

/** The scenario format as the Edit page needs it, made from the records that read a scenario. */
final class FormShapes {
  /** Every record's keys, by the record's name. */
  record All(Shape scenario, Shape rate, Map<String, List<FormKey>> records) {}

  /** What a key holds. The page tells them apart by {@code kind}. */
  sealed interface Shape {}

  /** A number, years, some text, a table's name, or one of {@code choices} if there are any. */
  record Single(String kind, List<String> choices) implements Shape {}

  /** A list, or a map if its entries have {@code names}. */
  record Several(String kind, @Nullable Shape names, Shape item) implements Shape {}

  record Keyed(String kind, String record) implements Shape {}

  /** One of several records, chosen by the word under {@code tag}, or else by its first key. */
  record Forms(String kind, @Nullable String tag, Map<String, Shape> forms) implements Shape {}

  /**
   * A key of a record.
   *
   * @param range in words; null for that of the enclosing key, and empty for any number
   * @param otherwise its default
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record FormKey(
      String name,
      String meaning,
      @Nullable String range,
      boolean required,
      @Nullable FormValue otherwise,
      Shape shape) {}

  private final Map<String, List<FormKey>> records = new LinkedHashMap<>();

  private FormShapes() {}

  static All all() {
    FormShapes shapes = new FormShapes();
    return new All(shapes.of(Model.class), shapes.of(Rate.class), shapes.records);
  }

  private Shape of(Type type) {
    Class<?> raw = Keys.raw(type);
    if (raw == boolean.class || raw == Boolean.class) {
      return new Single("choice", List.of("true", "false"));
    } else if (raw.isEnum()) {
      return new Single("choice", List.copyOf(Keys.words(raw).keySet()));
    } else if (raw.isPrimitive() || Number.class.isAssignableFrom(raw)) {
      return new Single("number", List.of());
    } else if (raw == String.class) {
      return new Single("text", List.of());
    } else if (raw == Table.class) {
      return new Single("table", List.of());
    } else if (raw == YearSpan.class) {
      return new Single("years", List.of());
    } else if (raw == List.class) {
      return new Several("list", null, of(Keys.argument(type, 0)));
    } else if (raw == Map.class) {
      return new Several("map", of(Keys.argument(type, 0)), of(Keys.argument(type, 1)));
    }
    return raw.isSealed() ? forms(raw) : keyed(raw);
  }

  private Shape forms(Class<?> sealed) {
    Map<String, Shape> forms = new LinkedHashMap<>();
    Keys.forms(sealed).forEach((word, form) -> forms.put(word, keyed(form)));
    Tagged tagged = sealed.getAnnotation(Tagged.class);
    return new Forms(
        sealed == Rate.class ? "rate" : "forms", tagged == null ? null : tagged.value(), forms);
  }

  private Shape keyed(Class<?> record) {
    String name = record.getName();
    // Rates hold rates, so a record is entered before its keys are.
    if (records.putIfAbsent(name, List.of()) == null) {
      records.put(name, Keys.of(record).stream().map(this::key).toList());
    }
    return new Keyed("record", name);
  }

  private FormKey key(Keys.Definition key) {
    Range range = key.key().range();
    String otherwise = key.key().otherwise();
    return new FormKey(
        key.name(),
        FormAdvice.withoutJson(key.key().value()),
        switch (range) {
          case INHERITED -> null;
          case ANY, COVARIATE -> "";
          default -> FormAdvice.withoutJson(range.description());
        },
        key.required(),
        otherwise.isEmpty()
            ? null
            : FormValue.of(
                Sources.pushDown(
                    JsonReader.value("", otherwise.replace("\"\"", "")), Source.DEFAULT)),
        of(key.type()));
  }
}
