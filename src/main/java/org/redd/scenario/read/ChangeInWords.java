package org.redd.scenario.read;

import static java.util.stream.Collectors.joining;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.json.JsonReader;
import org.redd.scenario.json.Lever;
import org.redd.scenario.json.Node;
import org.redd.scenario.json.Sources;
import org.redd.scenario.value.Source;
import org.redd.text.BadInputException;

/**
 * One {@code --set}, for a reader who does not know JSON.
 *
 * @param meaning a lever's, and empty for a dotted path
 */
public record ChangeInWords(String target, String meaning, String before, String after) {
  /** Describes a change even if it is refused, so that the user can see what to take back. */
  public static ChangeInWords of(Scenario base, String target, String value) {
    Node.Fields lever = base.root().object(Scenario.LEVERS).object(target);
    String meaning = lever.text("meaning").orElse("");
    try {
      Node before = Settings.find(base.root(), Settings.path(base.root(), target, target));
      Node after = Sources.pushDown(JsonReader.value(target, value.strip()), Source.SET);
      return new ChangeInWords(target, meaning, words(before), words(after));
    } catch (BadInputException refused) {
      return new ChangeInWords(target, meaning, "", value);
    }
  }

  private static String words(@Nullable Node node) {
    if (node instanceof Node.Fields object) {
      return object.fields().entrySet().stream()
          .map(each -> each.getKey() + ": " + nested(each.getValue()))
          .collect(joining(", "));
    }
    if (node instanceof Node.Items list) {
      return list.items().stream().map(ChangeInWords::nested).collect(joining(", "));
    }
    return node == null || node.isNull() ? "none" : Lever.text(node);
  }

  private static String nested(Node node) {
    return node instanceof Node.Scalar ? words(node) : "(" + words(node) + ")";
  }
}
