package org.redd.scenario.study;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redd.scenario.json.Binder;
import org.redd.scenario.json.JsonReader;
import org.redd.scenario.json.Lever;
import org.redd.scenario.json.Node;
import org.redd.scenario.json.Values;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Source;
import org.redd.table.WrittenDate;
import org.redd.text.BadInputException;
import org.redd.text.Numbers;

/** A sweep: the levers to vary, the values of each, and how to read the cells. */
public record Study(List<Axis> axes, StudyReading reading) {
  public static final String KEY = "study";
  public static final String VARY = "vary";
  public static final String BELIEFS = "beliefs";
  public static final String CHOOSE = "choose";
  public static final String SHOW = "show";
  public static final String COMMAND = "command";

  /** The commands that take a study. The first is meant unless the study says otherwise. */
  public static final List<String> COMMANDS = List.of("sweep", "habitat");

  private static final int MOST_CELLS = 100_000;

  /**
   * One thing that is varied.
   *
   * @param name a lever or a dotted path, or the name of a set of options
   */
  public record Axis(String name, String origin, List<Level> levels) {
    public List<String> labels() {
      return levels.stream().map(Level::label).toList();
    }
  }

  /**
   * One value on an axis.
   *
   * @param settings values by lever, as {@code --set} takes them
   */
  public record Level(String label, Map<String, String> settings) {}

  public static Study of(Node.Fields study) {
    Binder.refuseUnknownKeys(
        study, new Place(study.origin(), KEY), List.of(VARY, BELIEFS, CHOOSE, SHOW, COMMAND));
    List<Axis> axes = new ArrayList<>();
    Set<String> varied = new HashSet<>();
    long cells = 1;
    for (Map.Entry<String, Node> entry : study.object(VARY).fields().entrySet()) {
      Place place = new Place(entry.getValue().origin(), "");
      List<Level> levels = levels(entry.getKey(), entry.getValue(), place);
      if (levels.isEmpty()
          || levels.stream().map(Level::label).distinct().count() < levels.size()) {
        throw place.error("give " + entry.getKey() + " one or more values, each of them once.");
      }
      for (String lever : targets(levels)) {
        if (!varied.add(lever)) {
          throw place.error(lever + " is varied twice. Keep one.");
        }
      }
      cells *= levels.size();
      if (cells > MOST_CELLS) {
        throw tooManyCells(place);
      }
      axes.add(new Axis(entry.getKey(), place.origin(), levels));
    }
    return new Study(axes, StudyReading.of(study, axes));
  }

  public static Node.Fields withAxis(Node.Fields root, String target, String values) {
    Node axis =
        new Node.Scalar(
            "--vary " + target + "=" + values,
            JsonNodeFactory.instance.textNode(values),
            Source.UNSTATED);
    Node.Fields study = root.object(KEY);
    return root.with(KEY, study.with(VARY, study.object(VARY).with(target, axis)));
  }

  public int cells() {
    return axes.stream().mapToInt(axis -> axis.levels().size()).reduce(1, (a, b) -> a * b);
  }

  /** The levers and dotted paths that any axis sets. */
  public Set<String> varied() {
    return axes.stream()
        .flatMap(axis -> targets(axis.levels()).stream())
        .collect(Collectors.toSet());
  }

  private static List<String> targets(List<Level> levels) {
    return levels.stream().flatMap(level -> level.settings().keySet().stream()).distinct().toList();
  }

  /** A cell's label on each axis. */
  public List<String> labels(int index) {
    return cell(index).stream().map(Level::label).toList();
  }

  /** A cell's labels with their axes' names, such as {@code releases 5000, markRate 1}. */
  public String setting(List<String> labels) {
    return IntStream.range(0, labels.size())
        .mapToObj(i -> axes.get(i).name() + " " + labels.get(i))
        .collect(Collectors.joining(", "));
  }

  /** A cell's level on each axis. The last axis changes fastest. */
  public List<Level> cell(int index) {
    Level[] levels = new Level[axes.size()];
    int rest = index;
    for (int i = axes.size() - 1; i >= 0; i--) {
      List<Level> choices = axes.get(i).levels();
      levels[i] = choices.get(rest % choices.size());
      rest /= choices.size();
    }
    return List.of(levels);
  }

  private static List<Level> levels(String name, Node node, Place place) {
    if (node instanceof Node.Fields options) {
      List<Level> levels = new ArrayList<>();
      for (String label : options.fields().keySet()) {
        Map<String, String> settings = new LinkedHashMap<>();
        options
            .object(label)
            .forEach(
                (lever, value) ->
                    settings.put(
                        lever, Lever.isRate(value) ? Lever.text(value) : text(value, place)));
        levels.add(new Level(label, settings));
      }
      return levels;
    }
    Stream<String> values =
        node instanceof Node.Items list
            ? list.items().stream().map(item -> text(item, place))
            : Stream.of(text(node, place).split(",", -1))
                .flatMap(part -> expand(part.strip(), place));
    return values.map(value -> new Level(value, Map.of(name, value))).toList();
  }

  private static String text(Node node, Place place) {
    return Lever.text(Values.scalar(node, place, "a number, a word, true or false"));
  }

  /** One value, or FROM:TO:STEP in exact decimals, so that 0:0.3:0.1 ends on 0.3, or in dates. */
  private static Stream<String> expand(String part, Place place) {
    if (!part.isEmpty() && !part.contains(":")) {
      return Stream.of(text(JsonReader.value(place.origin(), part), place));
    }
    if (part.startsWith("{")) {
      throw place.error(
          "to compare schedules or tables, write them as named options in a study's \"vary\".");
    }
    List<BigDecimal> numbers = new ArrayList<>();
    String[] pieces = part.split(":", -1);
    if (pieces.length == 3 && pieces[2].matches("[1-9]\\d{0,2}")) {
      Optional<Integer> from = WrittenDate.read(pieces[0]).map(WrittenDate::dayOfYear);
      Optional<Integer> to = WrittenDate.read(pieces[1]).map(WrittenDate::dayOfYear);
      if (from.isPresent() && to.isPresent() && from.get() <= to.get()) {
        int step = Integer.parseInt(pieces[2]);
        return Stream.iterate(from.get(), day -> day <= to.get(), day -> day + step)
            .map(WrittenDate::inWords);
      }
    }
    for (String piece : pieces) {
      if (JsonReader.value(place.origin(), piece.strip()) instanceof Node.Scalar value
          && value.json().isNumber()) {
        numbers.add(value.json().decimalValue());
      }
    }
    if (pieces.length != 3
        || numbers.size() != 3
        || numbers.get(2).signum() == 0
        || numbers.get(1).subtract(numbers.get(0)).signum() * numbers.get(2).signum() < 0) {
      throw place.error(
          "write FROM:TO:STEP with a step that leads from FROM to TO, as in 0:0.4:0.05, or a list, as in 1,2,4.");
    }
    BigDecimal steps =
        numbers.get(1).subtract(numbers.get(0)).divideToIntegralValue(numbers.get(2));
    if (steps.doubleValue() >= MOST_CELLS) {
      throw tooManyCells(place);
    }
    return IntStream.rangeClosed(0, steps.intValue())
        .mapToObj(i -> numbers.get(0).add(numbers.get(2).multiply(BigDecimal.valueOf(i))))
        .map(value -> value.stripTrailingZeros().toPlainString());
  }

  private static BadInputException tooManyCells(Place place) {
    return place.error(
        "the sweep would have more than %s cells. Take larger steps or vary fewer levers."
            .formatted(Numbers.readable(MOST_CELLS)));
  }
}
