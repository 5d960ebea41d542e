package org.redd.view.map;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A map as its GeoJSON file gives it, in degrees of longitude and latitude.
 *
 * @param source the file, for messages
 * @param bundled whether it came with Redd, and so must serve scenarios with other beaches
 * @param frame the part to show; null for all of it
 */
public record HabitatMap(
    String source,
    boolean bundled,
    boolean schematic,
    @Nullable Rectangle2D frame,
    List<Feature> features) {

  /** What a feature stands for, and the GeoJSON geometry that it takes. */
  public enum Kind {
    LAKE("Polygon"),
    OCEAN("Polygon"),
    OUTLET("LineString"),
    STREAM("LineString"),
    BEACH("Point"),
    HATCHERY("Point"),
    FISHERY("Point");

    private final String geometry;

    Kind(String geometry) {
      this.geometry = geometry;
    }

    String geometry() {
      return geometry;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * @param number its place in the file, from 1
   * @param name empty when it has none
   * @param lines its rings or lines; a point is a line of one
   */
  record Feature(int number, Kind kind, String name, List<List<Point2D>> lines) {}

  List<Feature> all(Kind kind) {
    return features.stream().filter(feature -> feature.kind() == kind).toList();
  }

  /** The name of the first feature of a kind, if there is one and it has one. */
  public String name(Kind kind, String otherwise) {
    return all(kind).stream()
        .map(Feature::name)
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse(otherwise);
  }
}
