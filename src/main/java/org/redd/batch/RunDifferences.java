package org.redd.batch;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.redd.text.Json;

/** Says in words how one run.json differs from another. */
final class RunDifferences {
  private static final int MOST_NAMED = 5;
  private static final String TABLES = "scenario.data.";
  private static final int LONGEST_VALUE = 60;
  private static final Map<String, String> NAMES =
      Map.of(
          "version", "the version of Redd",
          "command", "the command",
          "seed", "--seed",
          "options.trials", "--trials",
          "options.resolution", "--resolution",
          "scenario.name", "the scenario");

  private final List<String> found = new ArrayList<>();

  private RunDifferences() {}

  /** Such as {@code --seed is 1, not 2}, with the value in {@code text} first. */
  static String between(String text, String expected) {
    RunDifferences differences = new RunDifferences();
    try {

      differences.compare("", Json.tree(text), Json.tree(expected));
    } catch (JsonProcessingException e) {
      return "its run.json cannot be read";
    }
    List<String> found = differences.found;
    // Two scenarios, or two commands, differ in more ways than are worth listing.
    Optional<String> whole =
        found.stream().filter(line -> line.matches("the (command|scenario) is .*")).findFirst();
    if (whole.isPresent()) {
      return whole.get();
    }
    if (found.isEmpty()) {
      return "its run.json is written differently";
    }
    return found.size() <= MOST_NAMED
        ? String.join("; ", found)
        : "%s; and %s more"
            .formatted(String.join("; ", found.subList(0, MOST_NAMED)), found.size() - MOST_NAMED);
  }

  private void compare(String path, JsonNode actual, JsonNode expected) {
    if (path.equals("map") || actual.toString().equals(expected.toString())) {
      return;
    }
    if (path.startsWith(TABLES)) {
      found.add("the table " + path.substring(TABLES.length()) + " differs");
      return;
    }
    // A setting wraps a bare value with its source.
    if (actual.has("value") || expected.has("value")) {
      JsonNode value = actual.has("value") ? actual.get("value") : actual;
      JsonNode expectedValue = expected.has("value") ? expected.get("value") : expected;
      if (!value.equals(expectedValue)) {
        compare(path, value, expectedValue);
        return;
      }
    }
    if (actual.isObject() && expected.isObject()) {
      compareObjects(path, actual, expected);
    } else if (actual.isArray() && expected.isArray() && actual.size() == expected.size()) {
      for (int i = 0; i < actual.size(); i++) {
        compare(path + "[" + (i + 1) + "]", actual.get(i), expected.get(i));
      }
    } else if (!actual.equals(expected)) {
      String there = text(actual);
      String here = text(expected);
      found.add(
          there.equals(here)
              ? name(path) + " differs"
              : "%s is %s, not %s".formatted(name(path), there, here));
    }
  }

  private void compareObjects(String path, JsonNode actual, JsonNode expected) {
    int before = found.size();
    Set<String> keys = new LinkedHashSet<>(keys(actual));
    keys.addAll(keys(expected));
    for (String key : keys) {
      compare(path.isEmpty() ? key : path + "." + key, actual.path(key), expected.path(key));
    }
    // Order counts: that of the axes numbers the cells.
    if (found.size() == before && !keys(actual).equals(keys(expected))) {
      found.add(name(path) + " is in another order");
    }
  }

  private static List<String> keys(JsonNode object) {
    return object.properties().stream().map(Map.Entry::getKey).toList();
  }

  private static String name(String path) {
    return NAMES.getOrDefault(
        path,
        path.replaceFirst("^scenario\\.levers\\.(\\w+)\\.default$", "$1")
            .replaceFirst("^scenario\\.study\\.vary\\.?", "--vary ")
            .replaceFirst("^scenario\\.", "")
            .strip());
  }

  /** A value as it is typed, or else a few words about it. */
  private static String text(JsonNode json) {
    JsonNode value = json.has("value") ? json.get("value") : json;
    if (value.isMissingNode() || value.isNull()) {
      return "left out";
    }
    if (value.isValueNode()) {
      return StringUtils.abbreviate(value.asText(), LONGEST_VALUE);
    }
    if (value.isObject()) {
      return "given";
    }
    return value.isEmpty() || value.valueStream().anyMatch(JsonNode::isContainerNode)
        ? "a list of " + value.size()
        : StringUtils.abbreviate(
            value.valueStream().map(JsonNode::asText).collect(Collectors.joining(",")),
            LONGEST_VALUE);
  }
}
