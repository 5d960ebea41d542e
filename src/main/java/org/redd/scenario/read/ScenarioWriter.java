package org.redd.scenario.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.json.Difference;
import org.redd.scenario.json.Node;
import org.redd.scenario.json.Sources;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.value.Source;
import org.redd.text.BadInputException;
import org.redd.text.Json;

/** Writes a changed scenario as the text of a file. What was set is marked as assumed. */
public final class ScenarioWriter {
  private static final String TITLE = "title";
  private static final String DESCRIPTION = "description";
  private static final String RESOLUTION = "resolution";
  private static final Source CHANGED = new Source(Source.Kind.ASSUMED, "changed in the workbench");

  private final String source;
  private final Scenario base;
  private final Scenario changed;

  /**
   * Takes in the trials and the resolution, so that the file needs no flags but a seed.
   *
   * @param source the name or path of the scenario that was changed
   * @param resolution forced on every stock; null to leave it to the scenario
   */
  public ScenarioWriter(
      String source, Scenario changed, int trials, @Nullable Resolution resolution) {
    this.source = source;
    base = ScenarioReader.read(source);
    Node.Fields root = (Node.Fields) assumingWhatWasSet(changed.root());
    if (trials != changed.model().trials()) {
      root = root.with("trials", plain(IntNode.valueOf(trials)));
    }
    if (resolution != null) {
      Node stocks =
          root.object("stocks")
              .mapChildren(
                  (name, stock) ->
                      stock instanceof Node.Fields keys ? keys.with(RESOLUTION, null) : stock);
      root = root.with("stocks", stocks).with(RESOLUTION, text(resolution.toString()));
    }
    this.changed = changed.withRoot(root);
  }

  /** One file that needs no other, but for a map of the user's. */
  public String whole() {
    return Json.indented(changed.toJson().without(ScenarioReader.NAME));
  }

  /**
   * The text for a file: an edit of the source if it is that file, and otherwise a short file that
   * extends it. Extending cannot say everything, such as a new order of the stocks. So the text is
   * read back, and is a whole copy unless it gives the same scenario.
   */
  public String textFor(Path file) {
    Location origin = ScenarioReader.locate(source);
    Node.Fields wanted = origin.isAt(file) ? changed.root() : retitled(file);
    ObjectNode json = origin.isAt(file) ? edited(origin) : extension(file, wanted);
    String text = Json.indented(json);
    return readsAs(wanted, file, text) ? text : copy(file, wanted);
  }

  private ObjectNode edited(Location file) {
    ObjectNode json = (ObjectNode) Sources.toJson(ScenarioReader.parse(file));
    Difference.writeInto(json, base.root(), changed.root());
    return withLeverShorthand(json);
  }

  private ObjectNode extension(Path file, Node.Fields wanted) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put(ScenarioReader.VERSION_KEY, ScenarioReader.FORMAT_VERSION)
        .put(ScenarioReader.EXTEND, ScenarioReader.reference(source, file));
    Node.Fields inherited = ScenarioReader.inherited(base.root());
    Difference.writeInto(json, inherited, wanted);
    return withLeverShorthand(json);
  }

  private String copy(Path file, Node.Fields wanted) {
    ObjectNode json = changed.withRoot(wanted).toJson().without(ScenarioReader.NAME);
    MapFile.ifReadable(changed)
        .filter(map -> !map.path().endsWith("run.json"))
        .ifPresent(
            map -> json.put(MapFile.KEY, ScenarioReader.reference(map.path().toString(), file)));
    return Json.indented(json);
  }

  /** The source's title and description may no longer be true, so they stay only if edited. */
  private Node.Fields retitled(Path file) {
    String basis = base.root().text(TITLE).orElse(base.name());
    return changed
        .root()
        .with("purpose", null)
        .with(TITLE, text(editedText(TITLE).orElse(ScenarioReader.stem(file))))
        .with(DESCRIPTION, text(editedText(DESCRIPTION).orElse("Based on: " + basis)));
  }

  private Optional<String> editedText(String key) {
    return changed.root().text(key).filter(now -> !base.root().text(key).equals(Optional.of(now)));
  }

  private boolean readsAs(Node.Fields wanted, Path file, String text) {
    try {
      ScenarioReader.Opened opened = ScenarioReader.open(new Location.Unsaved(file, text));
      Scenario read = opened.scenario();
      return opened.options() == null
          && read.tables().equals(changed.tables())
          && Stream.of(wanted, read.root())
              .flatMap(root -> root.fields().keySet().stream())
              .allMatch(key -> Difference.sameValues(wanted.get(key), read.root().get(key)));
    } catch (BadInputException unreadable) {
      return false;
    }
  }

  /** {@code "capacity": {"default": 742}} becomes {@code "capacity": 742}. */
  private static ObjectNode withLeverShorthand(ObjectNode file) {
    if (file.has(ScenarioReader.EXTEND) && file.get(Scenario.LEVERS) instanceof ObjectNode levers) {
      for (var lever : levers.properties()) {
        JsonNode value = lever.getValue().path(Scenario.DEFAULT);
        if (lever.getValue().size() == 1 && value.isValueNode()) {
          lever.setValue(value);
        }
      }
    }
    return file;
  }

  private static Node assumingWhatWasSet(Node node) {
    return node instanceof Node.Scalar value && value.source().equals(Source.SET)
        ? new Node.Scalar(value.origin(), value.json(), CHANGED)
        : node.mapChildren((key, child) -> assumingWhatWasSet(child));
  }

  private static Node text(String text) {
    return plain(TextNode.valueOf(text));
  }

  private static Node plain(JsonNode json) {
    return new Node.Scalar("", json, Source.UNSTATED);
  }
}
