package org.redd.scenario.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Source;

/**
 * Ties each value to its source. In a file, {@code "source"} or {@code "assumed"} covers everything
 * in its object. It is pushed down to the values before files are merged, so that a value changed
 * in one file never takes on the citation of the value it replaces.
 */
public final class Sources {
  public static final String SOURCE = "source";
  public static final String ASSUMED = "assumed";
  public static final String VALUE = "value";

  private Sources() {}

  /** Moves sources from objects onto their values, and unwraps {@code {"value": ...}}. */
  public static Node pushDown(Node node, Source inherited) {
    if (node instanceof Node.Scalar scalar) {
      return new Node.Scalar(scalar.origin(), scalar.json(), inherited);
    }
    if (node instanceof Node.Fields object) {
      Source source = stated(object).orElse(inherited);
      Node.Fields bare = object.with(SOURCE, null).with(ASSUMED, null);
      Node value = bare.get(VALUE);
      return value != null && bare.fields().size() == 1
          ? pushDown(value, source)
          : bare.mapChildren((key, child) -> pushDown(child, source));
    }
    return node.mapChildren((key, child) -> pushDown(child, inherited));
  }

  /** The reverse of {@link #pushDown}: plain JSON that reads back with the same sources. */
  public static JsonNode toJson(Node node) {
    return toJson(node, Source.UNSTATED);
  }

  private static JsonNode toJson(Node node, Source inherited) {
    List<Source> sources = node.scalars().map(Node.Scalar::source).distinct().toList();
    Source source = sources.size() == 1 ? sources.get(0) : inherited;
    ObjectNode object = JsonNodeFactory.instance.objectNode();
    if (node instanceof Node.Fields fields) {
      fields.forEach((key, child) -> object.set(key, toJson(child, source)));
    } else {
      JsonNode value =
          node instanceof Node.Items list
              ? object
                  .arrayNode()
                  .addAll(list.items().stream().map(i -> toJson(i, source)).toList())
              : ((Node.Scalar) node).json();
      if (source.equals(inherited)) {
        return value;
      }
      object.set(VALUE, value);
    }
    if (source.equals(inherited)) {
      return object;
    }
    return source.kind() == Source.Kind.ASSUMED
        ? object.put(ASSUMED, source.note())
        : object.put(SOURCE, source.text());
  }

  /** The source of a value made of several: the least certain kind among them. */
  static Source weakest(List<Source> sources) {
    for (Source.Kind kind :
        List.of(Source.Kind.SET, Source.Kind.ASSUMED, Source.Kind.UNSTATED, Source.Kind.CITED)) {
      List<Source> ofKind = sources.stream().filter(source -> source.kind() == kind).toList();
      if (!ofKind.isEmpty()) {
        Stream<String> notes = ofKind.stream().map(Source::note).filter(note -> !note.isEmpty());
        return new Source(kind, notes.distinct().collect(Collectors.joining("; ")));
      }
    }
    return Source.DEFAULT;
  }

  private static Optional<Source> stated(Node.Fields object) {
    Optional<String> citation = Optional.ofNullable(object.get(SOURCE)).map(Sources::note);
    Node assumed = object.get(ASSUMED);
    if (assumed instanceof Node.Scalar flag && flag.json().isBoolean()) {
      if (flag.json().asBoolean()) {
        return Optional.of(new Source(Source.Kind.ASSUMED, citation.orElse("")));
      }
    } else if (assumed != null) {
      String reason = note(assumed) + citation.map(text -> " (" + text + ")").orElse("");
      return Optional.of(new Source(Source.Kind.ASSUMED, reason));
    }
    return citation.map(
        text -> text.equals(Source.SET.text()) ? Source.SET : new Source(Source.Kind.CITED, text));
  }

  private static String note(Node node) {
    return node.text()
        .orElseThrow(
            () ->
                new Place(node.origin(), "")
                    .error("\"source\" and \"assumed\" take text in double quotes."));
  }
}
