package org.redd.view.map;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.awt.geom.Path2D;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A point of the picture, in pixels from its top left corner. */
@JsonFormat(shape = JsonFormat.Shape.ARRAY)
public record Spot(int x, int y) {
  public static Spot at(double x, double y) {
    return new Spot((int) Math.round(x), (int) Math.round(y));
  }

  public double distance(Spot other) {
    double across = (double) other.x - x;
    double down = (double) other.y - y;
    return Math.sqrt(across * across + down * down);
  }

  public Spot plus(double across, double down) {
    return at(x + across, y + down);
  }

  /** The point a share of the way to another. */
  public Spot towards(Spot other, double share) {
    return plus((other.x - x) * share, (other.y - y) * share);
  }

  public Spot nearest(List<Spot> spots) {
    return Collections.min(spots, Comparator.comparingDouble(this::distance));
  }

  /** Lines through points. A closed one inside another is a hole in it. */
  public static Path2D path(List<List<Spot>> lines, boolean closed) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (List<Spot> line : lines) {
      path.moveTo(line.get(0).x, line.get(0).y);
      line.stream().skip(1).forEach(spot -> path.lineTo(spot.x, spot.y));
      if (closed) {
        path.closePath();
      }
    }
    return path;
  }
}
