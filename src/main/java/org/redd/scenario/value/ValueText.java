package org.redd.scenario.value;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.redd.table.Table;
import org.redd.text.Numbers;

/** Puts a scenario's values into words for the table of assumptions. */
public final class ValueText {
  private ValueText() {}

  /** The words for a value; nothing for a section, whose keys are listed one by one. */
  public static Optional<String> of(Object value) {
    if (value instanceof Number number) {
      return Optional.of(Numbers.plain(number.doubleValue(), 6));
    } else if (value instanceof Enum<?> constant) {
      return Optional.of(Keys.word(constant));
    } else if (value instanceof Rate rate) {
      return Optional.of(rate.text());
    } else if (value instanceof Table table) {
      return Optional.of(table.name());
    } else if (value instanceof String || value instanceof Boolean || value instanceof YearSpan) {
      return Optional.of(value.toString());
    } else if (value instanceof List<?> list) {
      return join(list.stream().map(ValueText::of).toList());
    } else if (value instanceof Map<?, ?> map) {
      return join(map.entrySet().stream().map(ValueText::entry).toList());
    }
    return Optional.empty();
  }

  private static Optional<String> entry(Map.Entry<?, ?> entry) {
    String key = (entry.getKey() instanceof Integer ? "age " : "") + of(entry.getKey()).orElse("");
    return of(entry.getValue()).map(value -> key + ": " + value);
  }

  private static Optional<String> join(List<Optional<String>> parts) {
    return parts.isEmpty() || parts.contains(Optional.<String>empty())
        ? Optional.empty()
        : Optional.of(parts.stream().map(Optional::orElseThrow).collect(Collectors.joining("; ")));
  }
}
