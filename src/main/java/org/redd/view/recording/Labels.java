package org.redd.view.recording;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import org.redd.view.map.Geography;
import org.redd.view.map.Picture;
import org.redd.view.map.Spot;

/** Finds room for labels beside what they name: on land if it can, and clear of each other. */
final class Labels {
  private static final int DIRECTIONS = 24;

  private final Geography places;
  private final List<Rectangle> taken = new ArrayList<>();

  Labels(Geography places) {
    this.places = places;
    places.beaches().forEach(beach -> reserve(around(beach, 20)));
    places.outlet().forEach(turn -> reserve(around(turn, 12)));
  }

  void reserve(Rectangle box) {
    taken.add(box);
  }

  /** The best box of a size near a point, which is then taken. */
  Rectangle place(Spot point, int width, int height) {
    Rectangle best = new Rectangle();
    double least = Double.POSITIVE_INFINITY;
    for (int gap = 26; gap <= 200; gap += 14) {
      for (int direction = 0; direction < DIRECTIONS; direction++) {
        double angle = 2 * Math.PI * direction / DIRECTIONS;
        Spot centre =
            point.plus(
                (gap + width / 2.0) * Math.cos(angle), (gap + height / 2.0) * Math.sin(angle));
        Rectangle box =
            new Rectangle(centre.x() - width / 2, centre.y() - height / 2, width, height);
        double cost = gap + centre.distance(point) / 4 + cost(box);
        if (cost < least) {
          least = cost;
          best = box;
        }
      }
    }
    reserve(best);
    return best;
  }

  private double cost(Rectangle box) {
    double cost = Picture.MAP.contains(box) ? 0 : 1e5;
    cost += taken.stream().anyMatch(box::intersects) ? 2000 : 0;
    for (int x = 0; x <= box.width; x += 12) {
      for (int y = 0; y <= box.height; y += 12) {
        Spot spot = new Spot(box.x + x, box.y + y);
        cost += places.lake().holds(spot) || places.sea().holds(spot) ? 25 : 0;
      }
    }
    return cost;
  }

  static Rectangle around(Spot spot, int radius) {
    return new Rectangle(spot.x() - radius, spot.y() - radius, 2 * radius, 2 * radius);
  }
}
