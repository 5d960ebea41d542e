package org.redd.view.recording;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redd.scenario.stock.StockType;
import org.redd.view.map.Spot;

/**
 * The symbol of a stock type. The types differ in lightness and shape as well as in hue, and the
 * fills are those of the reports.
 *
 * @param outline a fish that faces right, {@link #LENGTH} long
 */
public record Glyph(String name, String meaning, String fill, String stroke, List<Spot> outline) {
  public static final int LENGTH = 100;

  /** Symbols shorter than this are the young, which are faint so that adults stand out. */
  public static final int FAINT_BELOW = 20;

  /** In the order of {@link StockType}. */
  public static final List<Glyph> ALL = Stream.of(StockType.values()).map(Glyph::of).toList();

  static Glyph of(StockType type) {
    return switch (type) {
      case WILD ->
          new Glyph(
              "Wild",
              "born in the wild",
              "#0072b2",
              "#06395a",
              mirrored(50, 0, 38, 13, 20, 21, 0, 20, -16, 13, -28, 5, -50, 21, -43, 0));
      case UNCLIPPED ->
          new Glyph(
              "Unclipped",
              "wild-born, hatchery mother",
              "#56b4e9",
              Palette.INK,
              mirrored(50, 0, -42, 36, -22, 0));
      case HATCHERY ->
          new Glyph(
              "Hatchery",
              "born in a hatchery",
              "#e69f00",
              "#4d3300",
              mirrored(50, 0, 10, 36, -27, 4, -48, 18, -48, 0));
    };
  }

  /** The symbol as a figure, for a legend. */
  Mark.Figure at(Spot centre, double length) {
    double scale = length / LENGTH;
    return new Mark.Figure(
        List.of(outline.stream().map(p -> centre.plus(p.x() * scale, p.y() * scale)).toList()),
        fill,
        stroke,
        1.5);
  }

  /** An outline from the x and y of its lower half, nose to tail. */
  private static List<Spot> mirrored(int... half) {
    int last = half.length / 2 - 1;
    return IntStream.range(0, 2 * last)
        .mapToObj(
            i ->
                i <= last
                    ? new Spot(half[2 * i], half[2 * i + 1])
                    : new Spot(half[2 * (2 * last - i)], -half[2 * (2 * last - i) + 1]))
        .toList();
  }
}
