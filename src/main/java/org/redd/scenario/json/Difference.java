package org.redd.scenario.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Source;
import org.redd.text.BadInputException;

/** The reverse of {@link Merge}: what a file must say to turn one scenario into another. */
public final class Difference {
  private Difference() {}

  /** Edits a file's object, which now gives {@code before}, so that it gives {@code after}. */
  public static void writeInto(ObjectNode written, Node.Fields before, Node.Fields after) {
    between(before, after).forEach((key, change) -> write(written, key, change, before, after));
  }

  /** Whether two nodes hold the same values in the same order, whatever their sources. */
  public static boolean sameValues(@Nullable Node one, @Nullable Node other) {
    if (one instanceof Node.Fields a && other instanceof Node.Fields b) {
      return List.copyOf(a.fields().keySet()).equals(List.copyOf(b.fields().keySet()))
          && a.fields().keySet().stream().allMatch(key -> sameValues(a.get(key), b.get(key)));
    }
    if (one instanceof Node.Items a && other instanceof Node.Items b) {
      return a.items().size() == b.items().size()
          && IntStream.range(0, a.items().size())
              .allMatch(i -> sameValues(a.items().get(i), b.items().get(i)));
    }
    if (one instanceof Node.Scalar a && other instanceof Node.Scalar b) {
      return (a.json().isNumber() && b.json().isNumber())
          ? a.json().decimalValue().compareTo(b.json().decimalValue()) == 0
          : a.json().equals(b.json());
    }
    return one == null && other == null;
  }

  private static void write(
      ObjectNode written, String key, Node change, Node.Fields before, Node.Fields after) {
    Node wanted = after.get(key);
    JsonNode there = written.get(key);
    if (there == null) {
      written.set(key, change.isNull() ? NullNode.instance : Sources.toJson(change));
    } else if (wanted == null) {
      written.remove(key);
    } else if (there instanceof ObjectNode object
        && !wrapsAValue(object)
        && before.get(key) instanceof Node.Fields was
        && wanted instanceof Node.Fields now
        && merges(key, was, between(was, now), now)) {
      writeInto(object, was, now);
    } else {
      written.set(key, Sources.toJson(wanted));
    }
  }

  /** The keys that differ, with null for each that is gone. */
  private static Node.Fields between(Node.Fields before, Node.Fields after) {
    Map<String, Node> changes = new LinkedHashMap<>();
    after.forEach(
        (key, now) -> {
          Node was = before.get(key);
          if (was == null || !sameValues(was, now) || !sources(was).equals(sources(now))) {
            changes.put(key, least(key, was, now));
          }
        });
    before.fields().keySet().stream()
        .filter(key -> !after.has(key))
        .forEach(
            key ->
                changes.put(
                    key, new Node.Scalar(after.origin(), NullNode.instance, Source.UNSTATED)));
    return new Node.Fields(after.origin(), changes);
  }

  /** Only the parts that differ, unless they would start the object afresh. */
  private static Node least(String key, @Nullable Node before, Node after) {
    if (before instanceof Node.Fields was && after instanceof Node.Fields now) {
      Node.Fields parts = between(was, now);
      if (merges(key, was, parts, now)) {
        return parts;
      }
    }
    return after;
  }

  private static boolean merges(String key, Node before, Node change, Node after) {
    try {
      return sameValues(Merge.of(under(key, before), under(key, change)).get(key), after);
    } catch (BadInputException refused) {
      return false;
    }
  }

  private static Node.Fields under(String key, Node value) {
    return new Node.Fields(value.origin(), Map.of(key, value));
  }

  private static List<Source> sources(Node node) {
    return node.scalars().map(Node.Scalar::source).toList();
  }

  private static boolean wrapsAValue(ObjectNode object) {
    Set<String> wrapping = Set.of(Sources.VALUE, Sources.SOURCE, Sources.ASSUMED);
    return object.has(Sources.VALUE)
        && object.properties().stream().allMatch(entry -> wrapping.contains(entry.getKey()));
  }
}
