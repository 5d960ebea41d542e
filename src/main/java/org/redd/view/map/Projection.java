package org.redd.view.map;

import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.redd.view.map.HabitatMap.Kind;

/** Fits a map into part of the picture, north up, true to shape at its middle latitude. */
final class Projection {
  /** Room for labels around a map that sets no frame of its own, in pixels. */
  private static final int MARGIN = 80;

  private final HabitatMap map;
  private final Rectangle2D frame;
  private final Rectangle area;
  private final double perLongitude;
  private final double perLatitude;

  Projection(HabitatMap map, Rectangle area) {
    this.map = map;
    this.area = area;
    frame = map.frame() != null ? map.frame() : bounds(map);
    int margin = map.frame() != null ? 0 : 2 * MARGIN;
    double narrowing = Math.cos(Math.toRadians(frame.getCenterY()));
    perLatitude =
        Math.min(
            (area.width - margin) / Math.max(1e-7, frame.getWidth() * narrowing),
            (area.height - margin) / Math.max(1e-7, frame.getHeight()));
    perLongitude = perLatitude * narrowing;
  }

  /** The lines of every feature of a kind. */
  List<List<Spot>> lines(Kind kind) {
    return map.all(kind).stream().flatMap(f -> f.lines().stream()).map(this::line).toList();
  }

  /** A line, less the detail that is too fine to see. */
  List<Spot> line(List<Point2D> positions) {
    List<Spot> line = new ArrayList<>();
    for (Point2D position : positions) {
      Spot spot =
          Spot.at(
              area.getCenterX() + (position.getX() - frame.getCenterX()) * perLongitude,
              area.getCenterY() - (position.getY() - frame.getCenterY()) * perLatitude);
      if (line.isEmpty() || spot.distance(line.get(line.size() - 1)) >= 2) {
        line.add(spot);
      }
    }
    return line;
  }

  private static Rectangle2D bounds(HabitatMap map) {
    Point2D first = map.features().get(0).lines().get(0).get(0);
    Rectangle2D bounds = new Rectangle2D.Double(first.getX(), first.getY(), 0, 0);
    map.features().forEach(feature -> feature.lines().forEach(line -> line.forEach(bounds::add)));
    return bounds;
  }
}
