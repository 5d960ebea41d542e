package org.redd.scenario.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Source;

/** A piece of JSON that remembers the line it was written on and the source of its values. */
public sealed interface Node {
  /** The file and line, or the command-line option. */
  String origin();

  /** A number, a string, true, false or null. */
  record Scalar(String origin, JsonNode json, Source source) implements Node {}

  record Items(String origin, List<Node> items) implements Node {}

  /** An object, with its keys in the order written. */
  record Fields(String origin, Map<String, Node> fields) implements Node {
    public @Nullable Node get(String key) {
      return fields.get(key);
    }

    /** The string under a key, if it is one. */
    public Optional<String> text(String key) {
      return Optional.ofNullable(get(key)).flatMap(Node::text);
    }

    public void forEach(BiConsumer<String, Node> action) {
      fields.forEach(action);
    }

    public boolean has(String key) {
      return fields.containsKey(key);
    }

    /** The object under a key; an empty one when the key is absent. */
    public Fields object(String key) {
      Node node = get(key);
      if (node == null || node instanceof Fields) {
        return node instanceof Fields object ? object : new Fields(origin, Map.of());
      }
      throw new Place(node.origin(), key).error("this needs keys and values inside { }.");
    }

    /** A copy with a key set, or removed when the value is null. */
    public Fields with(String key, @Nullable Node value) {
      Map<String, Node> copy = new LinkedHashMap<>(fields);
      if (value == null) {
        copy.remove(key);
      } else {
        copy.put(key, value);
      }
      return new Fields(origin, copy);
    }
  }

  /** The string this holds, if it is one. */
  default Optional<String> text() {
    return this instanceof Scalar scalar && scalar.json().isTextual()
        ? Optional.of(scalar.json().asText())
        : Optional.empty();
  }

  default boolean isNull() {
    return this instanceof Scalar scalar && scalar.json().isNull();
  }

  /** Every scalar in or under this node. */
  default Stream<Scalar> scalars() {
    if (this instanceof Fields object) {
      return object.fields().values().stream().flatMap(Node::scalars);
    }
    return this instanceof Items list
        ? list.items().stream().flatMap(Node::scalars)
        : Stream.of((Scalar) this);
  }

  /** A copy with each direct child replaced. A list's children have the key "". */
  default Node mapChildren(BiFunction<String, Node, Node> change) {
    if (this instanceof Fields object) {
      Map<String, Node> changed = new LinkedHashMap<>();
      object.forEach((key, child) -> changed.put(key, change.apply(key, child)));
      return new Fields(origin(), changed);
    }
    return this instanceof Items list
        ? new Items(origin(), list.items().stream().map(item -> change.apply("", item)).toList())
        : this;
  }
}
