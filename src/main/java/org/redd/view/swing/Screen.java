package org.redd.view.swing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.redd.population.Fish;
import org.redd.view.map.Picture;
import org.redd.view.map.Spot;
import org.redd.view.recording.Painter;
import org.redd.view.recording.Palette;
import org.redd.view.recording.Recording;
import org.redd.view.recording.Track;

/** The part of the window that shows the film, as large as fits. */
@SuppressWarnings("serial")
final class Screen extends JComponent {
  /** How far from a fish a click may land, in the picture's pixels. */
  private static final int REACH = 20;

  private static final int RING = 28;

  private Recording film;
  private @Nullable Recording closeUp;
  private @Nullable Painter painter;
  private double day;
  private @Nullable Fish followed;

  Screen(Recording film) {
    this.film = film;
    setName("screen");
    setOpaque(true);
  }

  void load(Recording other) {
    film = other;
    painter = null;
    followed = null;
  }

  /** Lays a beach over the map, or with null shows the map again. */
  void zoom(@Nullable Recording beach) {
    closeUp = beach;
    repaint();
  }

  void turnTo(double shown) {
    day = shown;
    repaint();
  }

  /** Rings a fish whenever it is drawn. */
  void follow(@Nullable Fish fish) {
    followed = fish;
    repaint();
  }

  Optional<Track> fishAt(Spot spot) {
    return fish().stream()
        .filter(track -> track.pose(day).spot().distance(spot) <= REACH)
        .min(Comparator.comparingDouble(track -> track.pose(day).spot().distance(spot)));
  }

  Spot inPicture(Point point) {
    return Spot.at((point.x - left()) / scale(), (point.y - top()) / scale());
  }

  Point onScreen(Spot spot) {
    return new Point(left() + (int) (spot.x() * scale()), top() + (int) (spot.y() * scale()));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setColor(Color.WHITE);
    g.fillRect(0, 0, getWidth(), getHeight());
    // A high-density display has more than one pixel to a point.
    int pixels = Math.max(16, (int) (Picture.WIDTH * scale() * g.getTransform().getScaleX()));
    if (painter == null || painter.width() != pixels) {
      painter = new Painter(film, pixels);
    }
    g.translate(left(), top());
    int width = (int) (Picture.WIDTH * scale());
    g.drawImage(painter.paint(day, closeUp), 0, 0, width, Painter.height(width), null);
    g.scale(scale(), scale());
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setStroke(new BasicStroke(5));
    g.setColor(Color.decode(Palette.CHOSEN));
    for (Track track : followed == null ? List.<Track>of() : fish()) {
      if (followed != null && track.fish().id() == followed.id()) {
        Track.Pose pose = track.pose(day);
        g.draw(new Ellipse2D.Double(pose.x() - RING, pose.y() - RING, 2.0 * RING, 2.0 * RING));
      }
    }
    g.dispose();
  }

  private List<Track> fish() {
    return (closeUp != null ? closeUp : film).fishOn(day);
  }

  private double scale() {
    return Math.min((double) getWidth() / Picture.WIDTH, (double) getHeight() / Picture.HEIGHT);
  }

  private int left() {
    return (int) (getWidth() - Picture.WIDTH * scale()) / 2;
  }

  private int top() {
    return (int) (getHeight() - Picture.HEIGHT * scale()) / 2;
  }
}
