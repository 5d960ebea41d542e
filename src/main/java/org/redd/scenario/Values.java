package org.redd.scenario;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.redd.table.Numbers;
import org.redd.table.Spelling;

/** Reads single values, putting levers in for {@code "$name"} and noting the sources it meets. */
final class Values {
  static final String SWITCH = "switch";
  static final String CASES = "cases";

  private final Map<String, Lever> levers;
  private final List<Source> sources = new ArrayList<>();
  private final Set<String> used = new HashSet<>();

  Values(Map<String, Lever> levers) {
    this.levers = levers;
  }

  /** The sources of every value read so far, in order. */
  List<Source> sources() {
    return sources;
  }

  /**
   * The case that {@code {"switch": "$lever", "cases": {...}}} selects; any other node as it is.
   */
  Node select(Node node, String path) {
    if (!(node instanceof Node.Fields object) || !object.has(SWITCH)) {
      return node;
    }
    Place place = new Place(node.origin(), path);
    String name = requireNonNull(object.get(SWITCH)).text().orElse("");
    if (!name.startsWith("$") || !object.fields().keySet().equals(Set.of(SWITCH, CASES))) {
      throw place.error(
          "write a switch as {\"switch\": \"$lever\", \"cases\": {...}}, with no other keys.");
    }
    String value = Lever.text(lever(name.substring(1), place).value());
    Node chosen = object.object(CASES).get(value);
    if (chosen == null) {
      throw place.error(
          "there is no case for %s = %s. %s"
              .formatted(
                  name, value, Spelling.hint(value, object.object(CASES).fields().keySet())));
    }
    return select(chosen, path);
  }

  double number(Node node, Place place, Range range) {
    Node.Scalar scalar = scalar(node, place, "a number");
    JsonNode json = scalar.json();
    if (!json.isNumber() && !json.isTextual()) {
      throw place.error("this needs a number, not " + json + ".");
    }
    boolean fromLevers = json.asText().contains("$");
    if (!fromLevers || !json.asText().matches("\\s*\\$\\w+\\s*")) {
      sources.add(scalar.source());
    }
    double value =
        json.isNumber()
            ? json.asDouble()
            : Expression.evaluate(json.asText(), place, name -> leverNumber(name, place));
    Optional<String> problem = range.problem(value);
    if (problem.isPresent()) {
      throw place.error(problem.get() + (fromLevers ? " It comes from " + json + "." : ""));
    }
    return value;
  }

  int whole(Node node, Place place, Range range) {
    double value = number(node, place, range);
    if (value != (int) value) {
      throw place.error(Numbers.plain(value) + " must be a whole number of ordinary size.");
    }
    return (int) value;
  }

  /** One of a fixed set of words, typed or taken from a lever. */
  <T> T choice(Node node, Place place, Map<String, T> choices) {
    Node.Scalar scalar = scalar(node, place, "one of " + String.join(", ", choices.keySet()));
    if (scalar.json().asText().startsWith("$")) {
      scalar = lever(scalar.json().asText().substring(1), place).value();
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
    Node.Scalar scalar = scalar(node, place, "text in double quotes");
    sources.add(scalar.source());
    return Lever.text(scalar);
  }

  static Node.Scalar scalar(Node node, Place place, String wanted) {
    if (node instanceof Node.Scalar scalar && !node.isNull()) {
      return scalar;
    }
    throw place.error("this needs " + wanted + ".");
  }

  private double leverNumber(String name, Place place) {
    Node.Scalar value = lever(name, place).value();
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
    used.add(name);
    return lever;
  }

  /** The levers that were set for this run, and that no value read so far depends on. */
  List<String> idleSettings() {
    return levers.keySet().stream()
        .filter(
            name ->
                !used.contains(name)
                    && requireNonNull(levers.get(name)).value().source().equals(Source.SET))
        .toList();
  }
}
