package org.redd.scenario.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Keys;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.RateValues;
import org.redd.scenario.value.Source;
import org.redd.table.WrittenDate;
import org.redd.text.Numbers;
import org.redd.text.Spelling;

/** A named value that the scenario's body refers to and that {@code --set} changes. */
public record Lever(
    Place place,
    @Key(
            name = "default",
            value = "Its value unless set: a number, a date, true or false, a choice or a rate")
        Node value,
    @Key(value = "One line on what it means", otherwise = "\"\"") String meaning,
    @Key(value = "Its unit", otherwise = "\"\"") String unit,
    @Key("The least and the most it may be, as [least, most]") @Nullable List<Double> range,
    @Key("The only values it may take") @Nullable List<String> choices) {

  public Lever {
    if (range != null && (range.size() != 2 || range.get(0) > range.get(1))) {
      throw place.inside("range").error("write the range as [least, most], such as [0, 1].");
    }
    Place at = new Place(value.origin(), place.path());
    String text = text(value);
    if (choices != null && !choices.contains(text)) {
      throw at.error("\"%s\" is not a choice. %s".formatted(text, Spelling.hint(text, choices)));
    }
    if (range != null && value instanceof Node.Scalar scalar && !scalar.json().isNumber()) {
      // Only a key that takes a day will accept the date.
      boolean ofDays = range.stream().allMatch(end -> Range.DAY_OF_YEAR.problem(end).isEmpty());
      if (!ofDays || (WrittenDate.read(text).isEmpty() && !unit.matches("date|day of.*"))) {
        throw at.error(
            "\"%s\" is not a number. Write one from %s, with no quotes, commas or %%."
                .formatted(text, span(range)));
      }
      requireWithin(range, Values.day(text, at), at);
    } else if (value instanceof Node.Scalar scalar) {
      requireWithin(range, scalar.json().asDouble(), at);
    } else if (!isRate(value)) {
      throw at.error(
          "a lever holds a number, true or false, a choice, or a rate with one of the keys %s."
              .formatted(String.join(", ", Keys.forms(Rate.class).keySet())));
    }
  }

  /** Holds each year of the lever's rate to the lever's range. */
  void requireWithin(Rate rate) {
    RateValues.central(rate)
        .forEach(number -> requireWithin(range, number, new Place(value.origin(), place.path())));
  }

  private static void requireWithin(@Nullable List<Double> range, double number, Place place) {
    if (range != null && (number < range.get(0) || number > range.get(1))) {
      throw place.error(Range.outside(number, "from " + span(range), range.get(1)));
    }
  }

  /** Whether a node is a schedule, a column or another form of rate that is not one number. */
  public static boolean isRate(Node node) {
    return node instanceof Node.Fields object
        && Keys.forms(Rate.class).keySet().stream().anyMatch(object::has);
  }

  public Source source() {
    return Sources.weakest(value.scalars().map(Node.Scalar::source).toList());
  }

  /** A value as it is typed and as it names a case: 0.50 and 0.5 are the same. */
  public static String text(Node value) {
    if (!(value instanceof Node.Scalar scalar)) {
      return Sources.toJson(Sources.pushDown(value, Source.UNSTATED)).toString();
    }
    JsonNode json = scalar.json();
    return json.isNumber() ? Numbers.plain(json.asDouble()) : json.asText();
  }

  /** The values it may take, in words. */
  public String allowed() {
    if (choices != null) {
      return String.join(", ", choices);
    }
    if (range != null) {
      return span(range);
    }
    return value instanceof Node.Scalar scalar && scalar.json().isBoolean() ? "true, false" : "";
  }

  private static String span(List<Double> range) {
    double most = range.get(1);
    return Numbers.plain(range.get(0))
        + " to "
        + (most >= 1e4 ? Numbers.readable(most) : Numbers.plain(most));
  }
}
