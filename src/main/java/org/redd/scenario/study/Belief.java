package org.redd.scenario.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.redd.scenario.json.Node;
import org.redd.scenario.json.Values;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.text.Numbers;
import org.redd.text.Spelling;

/**
 * How likely each value on an axis is to be the true state of nature.
 *
 * @param degrees one without a label when the weights are fixed, or else the named ones
 */
public record Belief(String axis, List<Degree> degrees) {
  public static final String EQUAL = "equal";

  /** Lets 0.333 stand for a third, and catches any larger slip. */
  private static final double ROUNDING = 0.0011;

  /**
   * One way to share out belief.
   *
   * @param weights in the order of the axis's values; they add up to 1
   */
  public record Degree(String label, List<Double> weights) {}

  /** Whether the degrees of belief form an axis of their own. */
  public boolean hasDegrees() {
    return !degrees.get(0).label().isEmpty();
  }

  /** The name of the axis that the degrees of belief form. */
  public String degreeAxis() {
    return axis + "Belief";
  }

  static Belief of(Study.Axis axis, Node node, Place place) {
    if (node instanceof Node.Fields named
        && named.fields().values().stream().anyMatch(Node.Fields.class::isInstance)) {
      List<Degree> degrees = new ArrayList<>();
      named.forEach(
          (label, weights) -> {
            if (label.isBlank()) {
              throw place.error("give each degree of belief a name.");
            }
            degrees.add(new Degree(label, weights(axis, weights, place.inside(label))));
          });
      return new Belief(axis.name(), degrees);
    }
    return new Belief(axis.name(), List.of(new Degree("", weights(axis, node, place))));
  }

  /** Weights are keyed by value, so that reordering an axis cannot move them to other states. */
  private static List<Double> weights(Study.Axis axis, Node node, Place parent) {
    Place place = new Place(node.origin(), parent.path());
    List<String> states = axis.labels();
    if (node.text().filter(EQUAL::equals).isPresent()) {
      return states.stream().map(state -> 1.0 / states.size()).toList();
    }
    if (!(node instanceof Node.Fields given)) {
      throw place.error(
          "write \"equal\", or a weight for each value, as in {\"%s\": 0.3, ...}."
              .formatted(states.get(0)));
    }
    double[] weights = new double[states.size()];
    Arrays.fill(weights, Double.NaN);
    for (Map.Entry<String, Node> entry : given.fields().entrySet()) {
      int state = indexOf(entry.getKey(), axis, place);
      if (!Double.isNaN(weights[state])) {
        throw place.error(states.get(state) + " has two weights. Keep one.");
      }
      weights[state] =
          new Values(Map.of())
              .number(entry.getValue(), place.inside(entry.getKey()), Range.PROPORTION);
    }
    for (int state = 0; state < weights.length; state++) {
      if (Double.isNaN(weights[state])) {
        throw place.error(
            "%s %s has no weight. Give it one, or 0 to rule it out."
                .formatted(axis.name(), states.get(state)));
      }
    }
    double total = Arrays.stream(weights).sum();
    if (Math.abs(total - 1) > ROUNDING) {
      throw place.error(
          "the weights add up to %s. Make them add up to 1.".formatted(Numbers.plain(total, 6)));
    }
    return Arrays.stream(weights).mapToObj(weight -> weight / total).toList();
  }

  private static int indexOf(String key, Study.Axis axis, Place place) {
    List<String> states = axis.labels();
    boolean respell = !states.contains(key) && key.matches("-?\\d+(\\.\\d+)?([eE][-+]?\\d{1,2})?");
    int index = states.indexOf(respell ? Numbers.plain(Double.parseDouble(key)) : key);
    if (index < 0) {
      throw place.error(
          "%s does not take the value \"%s\" (%s). %s"
              .formatted(axis.name(), key, axis.origin(), Spelling.hint(key, states)));
    }
    return index;
  }
}
