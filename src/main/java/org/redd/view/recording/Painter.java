package org.redd.view.recording;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.view.map.Picture;
import org.redd.view.map.Spot;
import org.redd.view.recording.Mark.Figure;
import org.redd.view.recording.Mark.Text;

/** Plays a film in Java 2D, at one size. replay.js does the same on a canvas. */
public final class Painter {
  private static final Font FONT =
      Stream.of("Arial", "Helvetica", "Liberation Sans")
          .map(name -> new Font(name, Font.PLAIN, 1))
          .filter(font -> font.getFamily().equals(font.getName()))
          .findFirst()
          .orElseGet(() -> new Font(Font.SANS_SERIF, Font.PLAIN, 1));
  private static final List<Shape> FISH =
      Glyph.ALL.stream().<Shape>map(glyph -> Spot.path(List.of(glyph.outline()), true)).toList();

  private final Recording film;
  private final double scale;
  private final BufferedImage ground;
  private final BufferedImage frame;

  public Painter(Recording film, int width) {
    this.film = film;
    scale = (double) width / Picture.WIDTH;
    int height = height(width);
    ground = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    frame = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D g = graphics(ground);
    figures(g, film.backdrop());
    texts(g, film.backdrop(), false);
    g.dispose();
  }

  public static int height(int width) {
    return width * Picture.HEIGHT / Picture.WIDTH;
  }

  public int width() {
    return frame.getWidth();
  }

  /**
   * The picture on a day. The next call draws over it.
   *
   * @param closeUp a film to lay over the map
   */
  public BufferedImage paint(double day, @Nullable Recording closeUp) {
    ground.copyData(frame.getRaster());
    Graphics2D g = graphics(frame);
    play(g, film, day);
    if (closeUp != null) {
      g.clip(Picture.MAP);
      figures(g, closeUp.backdrop());
      texts(g, closeUp.backdrop(), false);
      play(g, closeUp, day);
    }
    g.dispose();
    return frame;
  }

  private static void play(Graphics2D g, Recording film, double day) {
    List<Mark> marks = film.marksOn(day);
    figures(g, marks);
    texts(g, marks, false);
    g.setStroke(pen(0.9));
    for (Track track : film.fishOn(day)) {
      Track.Pose pose = track.pose(day);
      double size = (double) track.length() / Glyph.LENGTH;
      AffineTransform place = AffineTransform.getTranslateInstance(pose.x(), pose.y());
      place.rotate(pose.heading());
      place.scale(size, size);
      int type = track.fish().type().ordinal();
      Glyph glyph = Glyph.ALL.get(type);
      g.setComposite(AlphaComposite.SrcOver.derive(track.length() < Glyph.FAINT_BELOW ? 0.5f : 1));
      shape(g, place.createTransformedShape(FISH.get(type)), glyph.fill(), glyph.stroke());
    }
    g.setComposite(AlphaComposite.SrcOver);
    texts(g, film.backdrop(), true);
    texts(g, marks, true);
  }

  private Graphics2D graphics(BufferedImage image) {
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.scale(scale, scale);
    return g;
  }

  private static void figures(Graphics2D g, List<Mark> marks) {
    for (Mark mark : marks) {
      if (mark instanceof Mark.Disc disc) {
        Rectangle box = Labels.around(disc.centre(), disc.radius());
        g.setStroke(pen(2.5));
        shape(
            g,
            new Ellipse2D.Double(box.x, box.y, box.width, box.height),
            disc.fill(),
            disc.stroke());
      } else if (mark instanceof Figure figure) {
        g.setStroke(pen(figure.width()));
        shape(
            g, Spot.path(figure.lines(), !figure.fill().isEmpty()), figure.fill(), figure.stroke());
      }
    }
  }

  /** Draws the words that have a halo, which go over the fish, or those that have none. */
  private static void texts(Graphics2D g, List<Mark> marks, boolean haloed) {
    for (Mark mark : marks) {
      if (mark instanceof Text text && text.halo().isEmpty() != haloed) {
        Font font = FONT.deriveFont(text.bold() ? Font.BOLD : Font.PLAIN, (float) text.size());
        double width = font.getStringBounds(text.words(), g.getFontRenderContext()).getWidth();
        double fit = Math.min(1, text.room() / width);
        GlyphVector words =
            font.deriveFont((float) (text.size() * fit))
                .createGlyphVector(g.getFontRenderContext(), text.words());
        float x = (float) (text.at().x() - text.align() * width * fit);
        if (haloed) {
          g.setStroke(pen(7));
          shape(g, words.getOutline(x, (float) text.at().y()), "", text.halo());
        }
        g.setColor(Color.decode(text.colour()));
        g.drawGlyphVector(words, x, (float) text.at().y());
      }
    }
  }

  private static void shape(Graphics2D g, Shape shape, String fill, String stroke) {
    if (!fill.isEmpty()) {
      g.setColor(Color.decode(fill));
      g.fill(shape);
    }
    if (!stroke.isEmpty()) {
      g.setColor(Color.decode(stroke));
      g.draw(shape);
    }
  }

  private static BasicStroke pen(double width) {
    return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }
}
