package org.redd.scenario.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Source;
import org.redd.table.WrittenDate;
import org.redd.text.Numbers;
import org.redd.text.Spelling;

/** Reads single values, putting levers in for {@code "$name"} and noting the sources it meets. */
public final class Values {
  public static final String SWITCH = "switch";
  public static final String CASES = "cases";
  public static final String OTHERWISE = "otherwise";
  private static final Pattern REFERENCE = Pattern.compile("\\$(\\w+)");

  /** 15/7 is a date that cannot be read, and never a division. */
  private static final Pattern MEANT_AS_DATE =
      Pattern.compile("\\d+[-/]\\d+|\\d+([-/.]\\d+){2}|[^$(]*([A-Za-z]{3}|:)[^$(]*");

  private final Map<String, Lever> levers;
  private final List<Source> sources = new ArrayList<>();
  private final List<Use> uses = new ArrayList<>();

  /** A value that was read for a path, and whether it is a lever's. */
  public record Use(Node value, String path, boolean ofLever) {}

  public Values(Map<String, Lever> levers) {
    this.levers = levers;
  }

  /** The sources of every value read so far, in order. */
  List<Source> sources() {
    return sources;
  }

  /** Every value read so far. */
  List<Use> uses() {
    return uses;
  }

  /**
   * The case that {@code {"switch": "$lever", "cases": {...}}} selects, or its {@code "otherwise"}
   * if none fits; any other node as it is.
   */
  Node select(Node node, String path) {
    if (!(node instanceof Node.Fields object) || !object.has(SWITCH)) {
      return node;
    }
    Place place = new Place(node.origin(), path);
    String name = requireNonNull(object.get(SWITCH)).text().orElse("");
    if (!name.startsWith("$")
        || !object.has(CASES)
        || !Set.of(SWITCH, CASES, OTHERWISE).containsAll(object.fields().keySet())) {
      throw place.error(
          "write a switch as {\"switch\": \"$lever\", \"cases\": {...}}, with no other key but \"otherwise\".");
    }
    String value = Lever.text(single(name.substring(1), place));
    Node chosen = object.object(CASES).fields().getOrDefault(value, object.get(OTHERWISE));
    if (chosen == null) {
      throw place.error(
          "there is no case for %s = %s. %s"
              .formatted(
                  name, value, Spelling.hint(value, object.object(CASES).fields().keySet())));
    }
    return select(chosen, path);
  }

  /** The levers in a number's text that hold a rate, not one number. */
  List<Lever> rateLevers(Node node, Place place) {
    return REFERENCE
        .matcher(node.text().orElse(""))
        .results()
        .map(reference -> reference.group(1))
        .distinct()
        .map(name -> lever(name, place))
        .filter(lever -> lever.value() instanceof Node.Fields)
        .toList();
  }

  /** Text, or each text of an object, with a lever's value in place of its {@code "$name"}. */
  Node withLevers(Node written, Place place) {
    Node node = select(written, place.path());
    String text = node.text().orElse("");
    if (text.startsWith("$") && levers.containsKey(text.substring(1))) {
      uses.add(new Use(node, place.path(), false));
      return lever(text.substring(1), place).value();
    }
    return node.mapChildren((key, child) -> withLevers(child, place.inside(key)));
  }

  public double number(Node node, Place place, Range range) {
    return number(node, place, range, name -> leverNumber(name, place, range));
  }

  /** The same, in a year in which the one lever that holds a rate has some value. */
  double number(Node node, Place place, Range range, double ofRateLever) {
    ToDoubleFunction<String> numbers =
        name ->
            lever(name, place).value() instanceof Node.Fields
                ? ofRateLever
                : leverNumber(name, place, range);
    return number(node, place, range, numbers);
  }

  private double number(Node node, Place place, Range range, ToDoubleFunction<String> numbers) {
    Node.Scalar scalar = read(node, place, "a number");
    JsonNode json = scalar.json();
    if (!json.isNumber() && !json.isTextual()) {
      throw place.error("this needs a number, not " + json + ".");
    }
    boolean fromLevers = json.isTextual() && json.asText().contains("$");
    if (!fromLevers || !isReference(node)) {
      sources.add(scalar.source());
    }
    double value =
        json.isNumber() ? json.asDouble() : evaluate(json.asText(), place, range, numbers);
    Optional<String> problem = range.problem(value);
    if (problem.isPresent()) {
      throw place.error(problem.get() + (fromLevers ? " It comes from " + json + "." : ""));
    }
    return value;
  }

  private static double evaluate(
      String text, Place place, Range range, ToDoubleFunction<String> numbers) {
    return range == Range.DAY_OF_YEAR && MEANT_AS_DATE.matcher(text.strip()).matches()
        ? day(text, place)
        : Expression.evaluate(text, place, numbers);
  }

  /** The day of the year of a date. */
  static int day(String text, Place place) {
    return WrittenDate.read(text)
        .orElseThrow(
            () ->
                place.error(
                    "\"%s\" is not a date. Write one like 07-15 (month first) or 15 July, or a day of the year like 196."
                        .formatted(text)))
        .dayOfYear();
  }

  int whole(Node node, Place place, Range range) {
    double value = number(node, place, range);
    if (value != (int) value) {
      throw place.error(Numbers.plain(value) + " must be a whole number of ordinary size.");
    }
    return (int) value;
  }

  /** One of a fixed set of words, typed or taken from a lever. */
  public <T> T choice(Node node, Place place, Map<String, T> choices) {
    Node.Scalar scalar = read(node, place, "one of " + String.join(", ", choices.keySet()));
    if (scalar.json().asText().startsWith("$")) {
      scalar = single(scalar.json().asText().substring(1), place);
    }
    sources.add(scalar.source());
    String word = Lever.text(scalar);
    T chosen = choices.get(word);
    if (chosen == null) {
      throw place.error(
          "\"%s\" is not a choice. %s".formatted(word, Spelling.hint(word, choices.keySet())));
    }
    return chosen;
  }

  /** Text exactly as written: a $ in a title is not a lever. */
  String text(Node node, Place place) {
    Node.Scalar scalar = read(node, place, "text in double quotes");
    sources.add(scalar.source());
    return Lever.text(scalar);
  }

  public static Node.Scalar scalar(Node node, Place place, String wanted) {
    if (node instanceof Node.Scalar scalar && !node.isNull()) {
      return scalar;
    }
    throw place.error("this needs " + wanted + ".");
  }

  /** Whether any text in or under a node names a lever. */
  public static boolean refersTo(Node node, String lever) {
    if (node instanceof Node.Scalar scalar) {
      String text = scalar.json().textValue();
      return text != null
          && text.contains(lever)
          && REFERENCE.matcher(text).results().anyMatch(name -> name.group(1).equals(lever));
    }
    for (Node child :
        node instanceof Node.Fields object
            ? object.fields().values()
            : ((Node.Items) node).items()) {
      if (refersTo(child, lever)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a node is one lever's name, with no arithmetic. */
  static boolean isReference(Node node) {
    return REFERENCE.matcher(node.text().orElse("").strip()).matches();
  }

  private Node.Scalar read(Node node, Place place, String wanted) {
    uses.add(new Use(node, place.path(), false));
    return scalar(node, place, wanted);
  }

  private Node.Scalar single(String name, Place place) {
    Node value = lever(name, place).value();
    if (value instanceof Node.Scalar scalar) {
      return scalar;
    }
    throw place.error(
        "this takes one value for the whole run, but lever %s holds a rate (%s). Give it one value."
            .formatted(name, value.origin()));
  }

  private double leverNumber(String name, Place place, Range range) {
    Node.Scalar value = single(name, place);
    if (range == Range.DAY_OF_YEAR && value.json().isTextual()) {
      sources.add(value.source());
      return day(value.json().asText(), new Place(value.origin(), place.path()));
    }
    if (!value.json().isNumber()) {
      throw place.error(
          "this needs a number, but lever %s is %s (%s)."
              .formatted(name, value.json(), value.origin()));
    }
    sources.add(value.source());
    return value.json().asDouble();
  }

  private Lever lever(String name, Place place) {
    Lever lever = levers.get(name);
    if (lever == null) {
      throw place.error(
          "there is no lever \"%s\". %s".formatted(name, Spelling.hint(name, levers.keySet())));
    }
    uses.add(new Use(lever.value(), place.path(), true));
    return lever;
  }
}
