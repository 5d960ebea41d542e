package org.redd.view.recording;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.redd.scenario.stock.StockType;
import org.redd.text.Numbers;
import org.redd.view.map.Geography;
import org.redd.view.map.Picture;
import org.redd.view.map.Spot;
import org.redd.view.recording.Mark.Figure;
import org.redd.view.recording.Mark.Text;

/** The marks around the map: title, date, legend, counts, chart and caption. */
final class SidePanel {
  static final int LEFT = 1146;
  static final int RIGHT = 1578;
  private static final int COUNTS = 1472;
  private static final int TABLE = 228;

  private final ViewSpec showing;
  private final List<StageClass> rows;
  private final SpawnerBars bars;
  private final WaterChart water;
  private final int rowHeight;

  SidePanel(ViewSpec showing, PictureScales survey, WaterChart water) {
    this.water = water;
    rowHeight = water.height() > 0 ? 31 : 38;
    this.showing = showing;
    rows = Stream.of(StageClass.values()).filter(group -> survey.peak(group) > 0).toList();
    bars = new SpawnerBars(showing, survey, tableFoot() + water.height() + 52);
  }

  List<Mark> backdrop(Geography places) {
    Rectangle map = Picture.MAP;
    int foot = map.y + map.height;
    List<Mark> marks = new ArrayList<>();
    // These also cover whatever of the map overruns its frame.
    Stream.of(
            new Rectangle(0, 0, Picture.WIDTH, map.y),
            new Rectangle(0, foot, Picture.WIDTH, Picture.HEIGHT - foot),
            new Rectangle(map.width, 0, Picture.WIDTH - map.width, Picture.HEIGHT))
        .forEach(box -> marks.add(Figure.box(box, Palette.PAPER, "")));
    int room = map.width - 30;
    marks.add(Text.of(showing.title(), 22, 42, 33, room).strong());
    marks.add(Text.of(showing.subtitle(), 22, 71, 20, room).in(Palette.MUTED));
    String kind =
        places.map().schematic()
            ? "Schematic map, not to scale. "
            : places.madeUp() ? "Places that the map file lacks are schematic. " : "";
    String note =
        showing.hasAgents()
            ? "Adults are at each place on the model's days; paths are illustrative. × died unspawned."
            : "Positions and paths are illustrative; the fish, their fates and dates are the model's.";
    marks.add(Text.of(kind + note, 22, Picture.HEIGHT - 14, 19, room).in(Palette.MUTED));
    int y = 106;
    for (StockType type : List.of(StockType.WILD, StockType.UNCLIPPED, StockType.HATCHERY)) {
      Glyph glyph = Glyph.of(type);
      marks.add(glyph.at(new Spot(LEFT + 20, y - 8), 40));
      marks.add(Text.of(glyph.name(), LEFT + 52, y, 23, 120).strong());
      marks.add(Text.of(glyph.meaning(), LEFT + 180, y, 20, RIGHT - LEFT - 180).in(Palette.MUTED));
      y += 35;
    }
    marks.add(Text.of("alive now", COUNTS, TABLE - 8, 19, 120).aligned(1).in(Palette.MUTED));
    marks.add(Text.of("drawn", RIGHT, TABLE - 8, 19, 96).aligned(1).in(Palette.MUTED));
    for (int row = 0; row <= rows.size(); row++) {
      int top = TABLE + row * rowHeight;
      marks.add(Figure.line(List.of(new Spot(LEFT, top), new Spot(RIGHT, top)), Palette.RULE, 1));
    }
    for (StageClass group : rows) {
      // A stock-recruit curve skips the eggs in the gravel.
      boolean curve = group == StageClass.EGGS && showing.stock().recruitment() != null;
      marks.add(Text.of(curve ? "Hatchery eggs" : group.label(), LEFT, baseline(group), 23, 190));
    }
    marks.addAll(bars.backdrop());
    return marks;
  }

  /** What changes from day to day. */
  List<Mark> marks(int day, DrawnCounts census, List<YearCount> years, String headline) {
    List<Mark> marks = new ArrayList<>(bars.marks(years));
    marks.addAll(water.marks(day, tableFoot() + 22));
    String date =
        showing.hasOwnDays() ? showing.calendar().date(day) : showing.calendar().month(day);
    marks.add(Text.of(date, LEFT, 58, showing.hasOwnDays() ? 44 : 50, RIGHT - LEFT).strong());
    marks.add(Text.of(headline, 22, Picture.HEIGHT - 44, 30, Picture.MAP.width - 30).strong());
    for (StageClass group : rows) {
      double fish = census.fish(group);
      Text count = Text.of(Numbers.readable(fish), COUNTS, baseline(group), 25, 130).aligned(1);
      marks.add(fish > 0 ? count.strong() : count.in(Palette.MUTED));
      if (fish > 0) {
        long oneIn = group.isDrawn() ? census.oneIn(group) : 0;
        String drawn =
            oneIn == 0 ? "none" : oneIn == 1 ? "all" : "1 in " + Numbers.readable((double) oneIn);
        marks.add(Text.of(drawn, RIGHT, baseline(group), 20, 98).aligned(1).in(Palette.MUTED));
      }
    }
    return marks;
  }

  private int baseline(StageClass group) {
    return TABLE + rows.indexOf(group) * rowHeight + rowHeight / 2 + 9;
  }

  private int tableFoot() {
    return TABLE + rows.size() * rowHeight;
  }
}
