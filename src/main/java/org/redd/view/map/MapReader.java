package org.redd.view.map;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.read.MapFile;
import org.redd.scenario.value.Place;
import org.redd.table.FilesRead;
import org.redd.table.TextFiles;
import org.redd.text.BadInputException;
import org.redd.text.Json;
import org.redd.text.Numbers;
import org.redd.text.Spelling;
import org.redd.view.map.HabitatMap.Feature;
import org.redd.view.map.HabitatMap.Kind;

/** Finds a GeoJSON map and checks it. */
public final class MapReader {
  /** The map of a scenario that names none. */
  public static final String GENERIC = "generic";

  static final List<String> BUNDLED = List.of("cultus", GENERIC, "sakinaw");

  private static final int DEEPEST_NESTING = 50;

  /** A position is four tokens: two numbers and their brackets. */
  private static final int MOST_TOKENS = 400_000;

  private static final ObjectMapper JSON =
      Json.builder(
              StreamReadConstraints.builder()
                  .maxNestingDepth(DEEPEST_NESTING)
                  .maxTokenCount(MOST_TOKENS))
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private MapReader() {}

  /** Reads a bundled map, or else a file named from a folder. */
  public static HabitatMap read(String nameOrPath, Path folder) {
    if (BUNDLED.contains(nameOrPath)) {
      return parse(nameOrPath, Assets.text("maps/" + nameOrPath + ".geojson"), true);
    }
    File file = new File(nameOrPath);
    if (!file.isAbsolute() && !folder.toString().isEmpty()) {
      file = new File(folder.toFile(), nameOrPath);
    }
    if (!FilesRead.isFile(file.getPath())) {
      throw new BadInputException(
          "there is no map %s. Give --map a GeoJSON file or a bundled map. %s"
              .formatted(file, Spelling.hint(nameOrPath, BUNDLED)));
    }
    return parse(file.toString(), TextFiles.read(file.toPath()), false);
  }

  /** Reads the map that a scenario or its run.json carries. */
  public static HabitatMap read(MapFile map) {
    return parse(map.path().toString(), map.geojson(), false);
  }

  private static HabitatMap parse(String source, String text, boolean bundled) {
    Place place = new Place(source, "");
    JsonNode root = json(source, text);
    if (!root.path("type").asText().equals("FeatureCollection")
        || !root.path("features").isArray()) {
      throw place.error("a map is a GeoJSON \"FeatureCollection\" with a list of \"features\".");
    }
    List<Feature> features = new ArrayList<>();
    int number = 0;
    for (JsonNode node : root.path("features")) {
      number++;
      // A feature with a null geometry has no place (RFC 7946, 3.2), so there is nothing to draw.
      if (!node.path("geometry").isNull()) {
        features.add(feature(source, number, node));
      }
    }
    Rectangle2D frame = frame(root.path("bbox"), place.inside("bbox"));
    boolean schematic = root.path("schematic").asBoolean();
    HabitatMap map = new HabitatMap(source, bundled, schematic, frame, features);
    if (map.all(Kind.LAKE).isEmpty()) {
      throw place.error("there is no lake. Add a Polygon whose \"kind\" property is \"lake\".");
    }
    for (Kind kind : List.of(Kind.OUTLET, Kind.HATCHERY, Kind.FISHERY)) {
      if (map.all(kind).size() > 1) {
        throw place(source, map.all(kind).get(1).number())
            .error("this is a second %s. Keep one.".formatted(kind));
      }
    }
    return map;
  }

  static Place place(String source, int feature) {
    return new Place(source + ", feature " + feature, "");
  }

  private static JsonNode json(String source, String text) {
    try {
      return JSON.readTree(text);
    } catch (StreamConstraintsException e) {
      throw new BadInputException(
          "%s has more than about %s positions, or nests more than %s levels deep. Simplify the map."
              .formatted(source, Numbers.readable(MOST_TOKENS / 4.0), DEEPEST_NESTING),
          e);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new BadInputException(
          "%s%s: this is not valid JSON. Check its commas and brackets, or export it again as GeoJSON."
              .formatted(source, at == null ? "" : ", line " + at.getLineNr()),
          e);
    }
  }

  private static Feature feature(String source, int number, JsonNode node) {
    Place place = place(source, number);
    List<String> kinds = Stream.of(Kind.values()).map(Kind::toString).toList();
    String word = node.at("/properties/kind").asText("").toLowerCase(Locale.ROOT);
    if (!kinds.contains(word)) {
      throw place.error(
          (word.isEmpty() ? "give it a \"kind\" property. " : "\"" + word + "\" is not a kind. ")
              + Spelling.hint(word, kinds));
    }
    Kind kind = Kind.values()[kinds.indexOf(word)];
    String type = node.at("/geometry/type").asText();
    JsonNode coordinates = node.at("/geometry/coordinates");
    if (!type.equals(kind.geometry()) && !type.equals("Multi" + kind.geometry())) {
      throw place.error("the geometry of a %s must be a %s.".formatted(kind, kind.geometry()));
    }
    List<List<Point2D>> lines = new ArrayList<>();
    for (JsonNode part : type.startsWith("Multi") ? coordinates : List.of(coordinates)) {
      switch (kind.geometry()) {
        case "Polygon" -> part.forEach(ring -> lines.add(line(ring, 4, place)));
        case "LineString" -> lines.add(line(part, 2, place));
        default -> lines.add(List.of(position(part.path(0), part.path(1), place)));
      }
    }
    if (lines.isEmpty()) {
      throw place.error("it has no \"coordinates\". Add them, or remove the feature.");
    }
    return new Feature(number, kind, node.at("/properties/name").asText("").strip(), lines);
  }

  private static List<Point2D> line(JsonNode positions, int fewest, Place place) {
    if (!positions.isArray() || positions.size() < fewest) {
      throw place.error("give each of its lines at least %s positions.".formatted(fewest));
    }
    List<Point2D> line = new ArrayList<>();
    positions.forEach(pair -> line.add(position(pair.path(0), pair.path(1), place)));
    return line;
  }

  private static Point2D position(JsonNode longitude, JsonNode latitude, Place place) {
    if (!longitude.isNumber() || !latitude.isNumber()) {
      throw place.error("write each position as two numbers: [longitude, latitude].");
    }
    if (Math.abs(longitude.asDouble()) > 180 || Math.abs(latitude.asDouble()) > 90) {
      throw place.error(
          "[%s, %s] is not [longitude, latitude] in degrees. Check their order, or export the map in WGS 84."
              .formatted(longitude, latitude));
    }
    return new Point2D.Double(longitude.asDouble(), latitude.asDouble());
  }

  private static @Nullable Rectangle2D frame(JsonNode box, Place place) {
    if (box.isMissingNode()) {
      return null;
    }
    // A box with heights has six numbers.
    int second = Math.max(2, box.size() / 2);
    Rectangle2D frame = new Rectangle2D.Double();
    frame.setFrameFromDiagonal(
        position(box.path(0), box.path(1), place),
        position(box.path(second), box.path(second + 1), place));
    return frame;
  }
}
