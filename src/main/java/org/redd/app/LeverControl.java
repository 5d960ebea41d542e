package org.redd.app;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.json.Lever;
import org.redd.scenario.json.Node;
import org.redd.scenario.value.Source;
import org.redd.table.WrittenDate;

/**
 * A lever as the page shows it.
 *
 * @param value its default as it would be typed: a date as a day of the year, and none for a rate
 * @param allowed the values that it may take, in words
 */
record LeverControl(
    String name,
    Kind kind,
    String value,
    String meaning,
    String unit,
    String allowed,
    boolean assumed,
    String source,
    List<String> choices,
    @Nullable SliderSpan slider) {

  enum Kind {
    NUMBER,
    DATE,
    YES_OR_NO,
    CHOICE,
    TEXT,
    /** A schedule, a column or another rate that is not one number. */
    RATE
  }

  static LeverControl of(String name, Lever lever) {
    Kind kind = kind(lever);
    String text = kind == Kind.RATE ? "" : Lever.text(lever.value());
    Optional<WrittenDate> date = kind == Kind.DATE ? WrittenDate.read(text) : Optional.empty();
    String value = date.map(day -> String.valueOf(day.dayOfYear())).orElse(text);
    SliderSpan slider =
        switch (kind) {
          case NUMBER -> SliderSpan.around(Double.parseDouble(value), lever.range(), lever.unit());
          case DATE -> SliderSpan.ofDays(lever.range());
          default -> null;
        };
    return new LeverControl(
        name,
        kind,
        value,
        lever.meaning(),
        lever.unit(),
        lever.allowed(),
        lever.source().kind() == Source.Kind.ASSUMED,
        lever.source().text(),
        lever.choices() == null ? List.of() : lever.choices(),
        slider);
  }

  private static Kind kind(Lever lever) {
    if (lever.choices() != null) {
      return Kind.CHOICE;
    }
    if (!(lever.value() instanceof Node.Scalar scalar)) {
      return Kind.RATE;
    }
    if (scalar.json().isBoolean()) {
      return Kind.YES_OR_NO;
    }
    if (scalar.json().isNumber()) {
      return lever.unit().matches("date|day of.*") ? Kind.DATE : Kind.NUMBER;
    }
    return WrittenDate.read(scalar.json().asText()).isPresent() ? Kind.DATE : Kind.TEXT;
  }
}
