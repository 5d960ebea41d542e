package org.redd.view.recording;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.awt.Rectangle;
import java.util.List;
import org.redd.view.map.Spot;

/** Something in the picture other than a fish. Colours are as in CSS, and "" is none. */
public sealed interface Mark {
  /** An area if it has a fill, and otherwise a line. Figures lie under the fish. */
  record Figure(List<List<Spot>> lines, String fill, String stroke, double width) implements Mark {
    static Figure line(List<Spot> spots, String colour, double width) {
      return new Figure(List.of(spots), "", colour, width);
    }

    static Figure cross(Spot at, int radius, String colour, double width) {
      return new Figure(
          List.of(
              List.of(at.plus(-radius, -radius), at.plus(radius, radius)),
              List.of(at.plus(-radius, radius), at.plus(radius, -radius))),
          "",
          colour,
          width);
    }

    static Figure box(Rectangle box, String fill, String stroke) {
      Spot corner = new Spot(box.x, box.y);
      return new Figure(
          List.of(
              List.of(
                  corner,
                  corner.plus(box.width, 0),
                  corner.plus(box.width, box.height),
                  corner.plus(0, box.height))),
          fill,
          stroke,
          2);
    }
  }

  record Disc(Spot centre, int radius, String fill, String stroke) implements Mark {}

  /**
   * Words, which lie over figures, and over fish too if they have a halo.
   *
   * @param at a point on the baseline
   * @param align the share of the words that is left of that point
   * @param room the width that they are shrunk to fit
   * @param halo an outline that keeps them legible over fish
   */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  record Text(
      String words,
      Spot at,
      int size,
      boolean bold,
      String colour,
      double align,
      int room,
      String halo)
      implements Mark {

    static Text of(String words, int x, int y, int size, int room) {
      return new Text(words, new Spot(x, y), size, false, Palette.INK, 0, room, "");
    }

    Text strong() {
      return new Text(words, at, size, true, colour, align, room, halo);
    }

    Text in(String other) {
      return new Text(words, at, size, bold, other, align, room, halo);
    }

    Text aligned(double share) {
      return new Text(words, at, size, bold, colour, share, room, halo);
    }

    Text on(String ground) {
      return new Text(words, at, size, bold, colour, align, room, ground);
    }
  }
}
