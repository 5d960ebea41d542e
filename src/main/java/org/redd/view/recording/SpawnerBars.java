package org.redd.view.recording;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.redd.scenario.stock.Spawning;
import org.redd.scenario.stock.StockType;
import org.redd.scenario.value.YearSpan;
import org.redd.text.Numbers;
import org.redd.view.map.Picture;
import org.redd.view.map.Spot;
import org.redd.view.recording.Mark.Figure;
import org.redd.view.recording.Mark.Text;

/** The picture's chart: a bar of spawners for each year so far, stacked by stock type. */
final class SpawnerBars {
  private static final int LEFT = SidePanel.LEFT + 78;
  private static final int WIDTH = SidePanel.RIGHT - LEFT;
  private static final int BASE = Picture.HEIGHT - 42;

  private final ViewSpec showing;
  private final int heading;
  private final double step;
  private final int steps;

  /**
   * @param heading the baseline of its heading
   */
  SpawnerBars(ViewSpec showing, PictureScales survey, int heading) {
    this.showing = showing;
    this.heading = heading;
    double most =
        Math.max(4, survey.years().stream().mapToDouble(YearCount::spawners).max().orElse(0));
    double decade = Math.pow(10, Math.floor(Math.log10(most / 4)));
    step =
        DoubleStream.of(1, 2, 3, 5, 10)
            .map(round -> round * decade)
            .filter(round -> 4 * round >= most)
            .findFirst()
            .orElseThrow();
    steps = (int) Math.ceil(most / step);
  }

  List<Mark> backdrop() {
    List<Mark> marks = new ArrayList<>();
    marks.add(Text.of("Spawners", SidePanel.LEFT, heading, 25, 200).strong());
    boolean early = showing.stock().spawning().countedAt() == Spawning.CountedAt.ESCAPEMENT;
    String where = "Both sexes, counted " + (early ? "past the fishery" : "on the beaches");
    marks.add(Text.of(where, SidePanel.LEFT, heading + 25, 19, 430).in(Palette.MUTED));
    for (int line = 0; line <= steps; line++) {
      int y = y(line * step);
      marks.add(
          Figure.line(List.of(new Spot(LEFT, y), new Spot(LEFT + WIDTH, y)), Palette.RULE, 1));
      marks.add(
          Text.of(Numbers.readable(line * step), LEFT - 8, y + 6, 19, 72)
              .aligned(1)
              .in(Palette.MUTED));
    }
    YearSpan years = showing.years();
    marks.add(Text.of(String.valueOf(years.first()), LEFT, BASE + 26, 20, 80));
    if (years.length() > 1) {
      marks.add(Text.of(String.valueOf(years.last()), LEFT + WIDTH, BASE + 26, 20, 80).aligned(1));
    }
    return marks;
  }

  List<Mark> marks(List<YearCount> years) {
    List<Mark> marks = new ArrayList<>();
    double pitch = (double) WIDTH / showing.years().length();
    for (YearCount year : years) {
      int x = LEFT + (int) (pitch * (year.year() - showing.years().first()));
      double below = 0;
      for (StockType type : List.of(StockType.WILD, StockType.UNCLIPPED, StockType.HATCHERY)) {
        double above = below + year.spawnersByType().get(type.ordinal());
        if (above > below) {
          // At least a pixel, so that a few fish do not look like none.
          int height = Math.max(1, y(below) - y(above));
          Rectangle bar =
              new Rectangle(
                  x, y(below) - height, Math.max(1, (int) Math.min(90, pitch * 0.82)), height);
          marks.add(Figure.box(bar, Glyph.ALL.get(type.ordinal()).fill(), ""));
        }
        below = above;
      }
    }
    if (!years.isEmpty()) {
      YearCount last = years.get(years.size() - 1);
      String words = Numbers.readable(last.spawners()) + " in " + last.year();
      marks.add(Text.of(words, SidePanel.RIGHT, heading, 25, 280).aligned(1).strong());
    }
    return marks;
  }

  private int y(double spawners) {
    return BASE - (int) Math.round((BASE - heading - 52) * spawners / (step * steps));
  }
}
