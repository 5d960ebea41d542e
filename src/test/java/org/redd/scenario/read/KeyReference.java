package org.redd.scenario.read;

import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redd.scenario.Model;
import org.redd.scenario.json.Lever;
import org.redd.scenario.json.Node;
import org.redd.scenario.value.Keys;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.Tagged;
import org.redd.scenario.value.YearSpan;
import org.redd.table.Table;

/** Makes docs/scenario-keys.md from the records that read a scenario. */
final class KeyReference {
  private final Map<Class<?>, String> sections = new LinkedHashMap<>();

  private KeyReference() {}

  static String markdown() {
    KeyReference reference = new KeyReference();
    reference.section(Model.class);
    reference.section(Lever.class);
    return """
        # Scenario keys

        Every key of the [scenario format](scenarios.md). A *rate* is a number, or one of the forms
        under [Rate](#rate-distribution). This page is made from the code by
        `mvn test -Dtest=SchemaTest -Dregenerate`.
        """
        + String.join("", reference.sections.values());
  }

  private String section(Class<?> type) {
    Class<?> sealed =
        Stream.of(type.getInterfaces()).filter(Class::isSealed).findFirst().orElse(null);
    String title =
        type == Model.class
            ? "Scenario"
            : (sealed == null ? "" : sealed.getSimpleName() + ": ") + type.getSimpleName();
    if (sections.putIfAbsent(type, "") == null) {
      StringBuilder text = new StringBuilder("\n## " + title + "\n\n");
      if (sealed != null && sealed.isAnnotationPresent(Tagged.class)) {
        String word =
            Keys.forms(sealed).entrySet().stream()
                .filter(form -> form.getValue() == type)
                .findFirst()
                .orElseThrow()
                .getKey();
        text.append(
            "Chosen by `\"%s\": \"%s\"`.\n\n"
                .formatted(sealed.getAnnotation(Tagged.class).value(), word));
      }
      text.append("| key | meaning | takes | if left out |\n| --- | --- | --- | --- |\n");
      for (Keys.Definition key : Keys.of(type)) {
        String otherwise =
            key.required() ? "required" : key.nullable() ? "" : "`" + key.key().otherwise() + "`";
        text.append(
            "| `%s` | %s | %s | %s |\n"
                .formatted(
                    key.name(),
                    key.key().value(),
                    key.key().range() == Range.DAY_OF_YEAR
                        ? "[date or day of the year](scenarios.md#agents)"
                        : takes(key.type()),
                    otherwise));
      }
      sections.put(type, text.toString());
    }
    return "[%s](#%s)"
        .formatted(type.getSimpleName(), title.toLowerCase(Locale.ROOT).replace(": ", "-"));
  }

  private String takes(Type type) {
    Class<?> raw = Keys.raw(type);
    if (raw == List.class) {
      return "list of " + takes(Keys.argument(type, 0));
    } else if (raw == Map.class) {
      Class<?> key = Keys.raw(Keys.argument(type, 0));
      String by =
          key == Integer.class
              ? "age"
              : key == YearSpan.class ? "year" : key.isEnum() ? takes(key) : "name";
      return takes(Keys.argument(type, 1)) + " by " + by;
    } else if (raw.isEnum()) {
      return Keys.words(raw).keySet().stream()
          .map(word -> "`" + word + "`")
          .collect(Collectors.joining(", "));
    } else if (raw == Node.class) {
      return "value";
    } else if (raw.isSealed()) {
      List<String> forms = Keys.forms(raw).values().stream().map(this::section).toList();
      return raw == Rate.class ? "rate" : String.join(", ", forms);
    } else if (raw == Table.class) {
      return "file";
    } else if (raw.isRecord()) {
      return section(raw);
    }
    return switch (raw.getSimpleName()) {
      case "String" -> "text";
      case "boolean" -> "`true`, `false`";
      case "int", "Integer" -> "whole number";
      default -> "number";
    };
  }
}
