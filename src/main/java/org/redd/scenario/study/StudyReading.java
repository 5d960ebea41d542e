package org.redd.scenario.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.json.Lever;
import org.redd.scenario.json.Node;
import org.redd.scenario.json.Values;
import org.redd.scenario.value.Place;
import org.redd.text.BadInputException;
import org.redd.text.Spelling;

/**
 * How a study's cells are to be read. It changes no trial.
 *
 * @param beliefs the axes that are uncertain states of nature, to be averaged over
 * @param strategies the axis to choose along, if there is one
 * @param shown the metrics that lead the answer and the report
 * @param command the command that the study was written for
 */
public record StudyReading(
    Place place,
    List<Belief> beliefs,
    @Nullable String strategies,
    List<String> shown,
    String command) {

  /** No beliefs, no choice and no favoured metrics. */
  public static final StudyReading PLAIN =
      new StudyReading(new Place("", ""), List.of(), null, List.of(), Study.COMMANDS.get(0));

  /** A refusal that names the study. */
  public BadInputException error(String problem) {
    return place.error(problem);
  }

  public Optional<Belief> beliefAbout(String axis) {
    return beliefs.stream().filter(belief -> belief.axis().equals(axis)).findFirst();
  }

  static StudyReading of(Node.Fields study, List<Study.Axis> axes) {
    List<Belief> beliefs = new ArrayList<>();
    for (Map.Entry<String, Node> entry : study.object(Study.BELIEFS).fields().entrySet()) {
      String name = entry.getKey();
      Node node = entry.getValue();
      Place place = place(node, Study.BELIEFS);
      Belief belief = Belief.of(axis(name, axes, place), node, place.inside(name));
      if (belief.hasDegrees()
          && axes.stream().anyMatch(axis -> axis.name().equals(belief.degreeAxis()))) {
        throw place.error(
            "these degrees of belief form the axis %s. Rename the other axis of that name."
                .formatted(belief.degreeAxis()));
      }
      beliefs.add(belief);
    }
    return new StudyReading(
        new Place(study.origin(), Study.KEY),
        beliefs,
        strategies(study, axes),
        shown(study),
        command(study));
  }

  private static String command(Node.Fields study) {
    Node node = study.get(Study.COMMAND);
    return node == null
        ? PLAIN.command
        : node.text()
            .filter(Study.COMMANDS::contains)
            .orElseThrow(
                () ->
                    place(node, Study.COMMAND)
                        .error("write \"" + String.join("\" or \"", Study.COMMANDS) + "\"."));
  }

  private static @Nullable String strategies(Node.Fields study, List<Study.Axis> axes) {
    Node node = study.get(Study.CHOOSE);
    if (node == null) {
      return null;
    }
    Place place = place(node, Study.CHOOSE);
    String name = node.text().orElseThrow(() -> place.error("name one axis, in double quotes."));
    if (study.object(Study.BELIEFS).has(name)) {
      throw place.error(
          name + " cannot be both a choice and a state of nature. Take it out of \"beliefs\".");
    }
    return axis(name, axes, place).name();
  }

  private static List<String> shown(Node.Fields study) {
    Node node = study.get(Study.SHOW);
    if (node == null) {
      return List.of();
    }
    Place place = place(node, Study.SHOW);
    if (!(node instanceof Node.Items list)) {
      throw place.error("list the metrics inside [ ].");
    }
    return list.items().stream()
        .map(item -> Lever.text(Values.scalar(item, place, "the names of metrics")))
        .distinct()
        .toList();
  }

  private static Study.Axis axis(String name, List<Study.Axis> axes, Place place) {
    List<String> names = axes.stream().map(Study.Axis::name).toList();
    if (!names.contains(name)) {
      throw place.error(
          "\"%s\" is not an axis under \"vary\". %s".formatted(name, Spelling.hint(name, names)));
    }
    return axes.get(names.indexOf(name));
  }

  private static Place place(Node node, String key) {
    return new Place(node.origin(), Study.KEY).inside(key);
  }
}
