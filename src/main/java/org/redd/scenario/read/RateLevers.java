package org.redd.scenario.read;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.redd.scenario.json.JsonReader;
import org.redd.scenario.json.Lever;
import org.redd.scenario.json.Node;
import org.redd.scenario.json.Sources;
import org.redd.scenario.json.Values;
import org.redd.scenario.study.Study;
import org.redd.scenario.value.Source;

/** Leaves out the ways of showing results that need one number from a lever that holds a rate. */
final class RateLevers {
  static final String HABITAT = "habitat";
  private static final String TRADE_OFF = "tradeOff";
  private static final String CONVERSION = "spawnersPerUnit";

  private RateLevers() {}

  /**
   * A schedule has no place on the axis of a trade-off, and gives no one factor from habitat to
   * spawners. Habitat is then given in its lever's own unit, in every cell of a study alike.
   */
  static Node.Fields trim(Node.Fields root) {
    Node.Fields trimmed = root;
    for (String lever : holdingRates(root)) {
      if (trimmed.get(TRADE_OFF) instanceof Node.Fields chart
          && chart.get("lever") instanceof Node.Scalar moved
          && Lever.text(moved).equals(lever)) {
        trimmed = trimmed.with(TRADE_OFF, null);
      }
      if (trimmed.get(HABITAT) instanceof Node.Fields habitat
          && Stream.ofNullable(habitat.get(CONVERSION))
              .anyMatch(factor -> Values.refersTo(factor, lever))) {
        Node blank = Sources.pushDown(JsonReader.value(habitat.origin(), ""), Source.DEFAULT);
        trimmed = trimmed.with(HABITAT, habitat.with(CONVERSION, null).with("counts", blank));
      }
    }
    return trimmed;
  }

  private static Set<String> holdingRates(Node.Fields root) {
    Set<String> names = new HashSet<>();
    for (Map.Entry<String, Node> lever : root.object(Scenario.LEVERS).fields().entrySet()) {
      if (Scenario.defaultOf(lever.getValue()) instanceof Node.Fields) {
        names.add(lever.getKey());
      }
    }
    objectsIn(root.object(Study.KEY).object(Study.VARY))
        .flatMap(RateLevers::objectsIn)
        .flatMap(option -> option.fields().entrySet().stream())
        .filter(setting -> Lever.isRate(setting.getValue()))
        .forEach(setting -> names.add(setting.getKey()));
    return names;
  }

  private static Stream<Node.Fields> objectsIn(Node.Fields object) {
    return object.fields().values().stream()
        .filter(Node.Fields.class::isInstance)
        .map(Node.Fields.class::cast);
  }
}
