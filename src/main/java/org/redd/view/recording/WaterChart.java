package org.redd.view.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redd.environment.DailySeries;
import org.redd.environment.StockWater;
import org.redd.lifecycle.Phase;
import org.redd.scenario.agent.Waiting;
import org.redd.view.map.Spot;
import org.redd.view.recording.Mark.Figure;
import org.redd.view.recording.Mark.Text;

/** The day's flow and temperature, each beside its line for the year. */
final class WaterChart {
  static final int STRIP = 84;
  private static final int LEFT = SidePanel.LEFT + 160;
  private static final int WIDTH = SidePanel.RIGHT - LEFT;
  private static final int HEIGHT = 64;

  /** In m³/s. A dry creek has no logarithm. */
  private static final double LEAST_FLOW = 0.005;

  /**
   * @param limit the least flow that lets adults up; NaN if there is none
   */
  private record Strip(String name, DailySeries series, boolean isFlow, double limit) {
    double scaled(double value) {
      return isFlow ? Math.log(Math.max(LEAST_FLOW, value)) : value;
    }

    String inWords(double value) {
      String format = !isFlow ? "%.1f °C" : value < 10 ? "%.2f m³/s" : "%,.0f m³/s";
      return String.format(Locale.ROOT, format, value);
    }
  }

  private final Calendar calendar;
  private final List<Strip> strips = new ArrayList<>();

  WaterChart(ViewSpec showing, @Nullable StockWater water) {
    calendar = showing.calendar();
    if (water == null) {
      return;
    }
    Waiting waiting = showing.stock().agents().waiting();
    add("River flow", water.flow(), true, waiting == null ? Double.NaN : waiting.flow());
    add("River", water.river(), false, Double.NaN);
    if (water.river() == null) {
      add(
          water.lake() != null ? "Lake" : "Gravel",
          water.lake() != null ? water.lake() : water.gravel(),
          false,
          Double.NaN);
    }
  }

  int height() {
    return strips.size() * STRIP;
  }

  /** Whether the flow keeps adults at the mouth on a day. */
  boolean isTooLow(int day) {
    return strips.stream().anyMatch(strip -> value(strip, day) < strip.limit());
  }

  List<Mark> marks(int day, int top) {
    List<Mark> marks = new ArrayList<>();
    for (int i = 0; i < strips.size(); i++) {
      strip(marks, strips.get(i), day, top + i * STRIP);
    }
    return marks;
  }

  private void add(String name, @Nullable DailySeries series, boolean isFlow, double limit) {
    if (series != null) {
      strips.add(new Strip(name, series, isFlow, limit));
    }
  }

  private void strip(List<Mark> marks, Strip strip, int day, int top) {
    int newYear = calendar.newYear(calendar.year(day));
    double[] year =
        IntStream.range(0, Phase.DAYS_A_YEAR)
            .mapToDouble(each -> strip.scaled(value(strip, newYear + each)))
            .toArray();
    DoubleSummaryStatistics range = Arrays.stream(year).summaryStatistics();
    if (strip.limit() > 0) {
      range.accept(strip.scaled(strip.limit()));
    }
    List<Spot> line =
        IntStream.range(0, year.length).mapToObj(each -> at(each, year[each], range, top)).toList();
    double today = value(strip, day);
    String colour =
        !strip.isFlow() ? Palette.ROE : today < strip.limit() ? Palette.BAD : Palette.WATER_NAME;
    if (strip.limit() > 0) {
      Spot start = at(0, strip.scaled(strip.limit()), range, top);
      marks.add(Figure.line(List.of(start, start.plus(WIDTH, 0)), Palette.BAD, 1.5));
      marks.add(Text.of("too low", LEFT, start.y() + 17, 17, 90).in(Palette.BAD));
    }
    marks.add(Figure.line(line, strip.isFlow() ? Palette.SHORE : Palette.ROAD, 2));
    marks.add(new Mark.Disc(line.get(day - newYear), 7, colour, ""));
    marks.add(Text.of(strip.name(), SidePanel.LEFT, top + 22, 20, 150).in(Palette.MUTED));
    marks.add(Text.of(strip.inWords(today), SidePanel.LEFT, top + 54, 30, 150).strong().in(colour));
  }

  private static Spot at(int dayOfYear, double scaled, DoubleSummaryStatistics range, int top) {
    double span = range.getMax() - range.getMin();
    double share = span > 0 ? (scaled - range.getMin()) / span : 0.5;
    return Spot.at(LEFT + WIDTH * dayOfYear / 364.0, top + HEIGHT * (1 - share));
  }

  /** The last January is the end of the year before it. */
  private double value(Strip strip, int day) {
    int year = Math.min(calendar.year(day), strip.series().years().last());
    return strip.series().on(year, day - calendar.newYear(year) + 1);
  }
}
