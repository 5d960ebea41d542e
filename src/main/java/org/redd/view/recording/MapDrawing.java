package org.redd.view.recording;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.stock.Beach;
import org.redd.text.Numbers;
import org.redd.view.map.Geography;
import org.redd.view.map.HabitatMap.Kind;
import org.redd.view.map.Picture;
import org.redd.view.map.Spot;
import org.redd.view.recording.Mark.Figure;
import org.redd.view.recording.Mark.Text;

/** The marks of the map: water, places and their names, and the state of each beach. */
public final class MapDrawing {
  public static final int BEACH_RADIUS = 17;
  private static final int NAME = 25;
  private static final int OUTLET_WIDTH = 22;

  private final ViewSpec showing;
  private final Geography places;
  private final Labels labels;
  private final List<Mark> backdrop = new ArrayList<>();
  private final List<Rectangle> beachLabels = new ArrayList<>();
  private final int beachText;
  private final List<Spot> creekBed;

  MapDrawing(ViewSpec showing, Geography places, PictureScales survey) {
    this.showing = showing;
    this.places = places;
    labels = new Labels(places);
    creekBed = creekBed(places);
    beachText = places.beaches().size() <= 8 ? 23 : places.beaches().size() <= 20 ? 15 : 10;
    backdrop.add(Figure.box(new Rectangle(Picture.WIDTH, Picture.HEIGHT), Palette.LAND, ""));
    boolean hatchery =
        showing.stock().stocking() != null
            || survey.peak(StageClass.HATCHERY_YOUNG) + survey.peak(StageClass.HATCHERY_BROOD) > 0;
    if (hatchery) {
      hatchery();
    }
    waters();
    for (int beach = 0; beach < places.beaches().size(); beach++) {
      Spot at = places.beaches().get(beach);
      int width = Math.max(beachText * 9, width(showing.beachName(beach), beachText));
      int lines = 2 + (isEverAltered(beach) ? 1 : 0) + (showing.hasReddSites() ? 1 : 0);
      Rectangle box = labels.place(at, width, beachText * lines + 6);
      beachLabels.add(box);
      Spot edge =
          new Spot(
              Math.max(box.x, Math.min(box.x + box.width, at.x())),
              Math.max(box.y, Math.min(box.y + box.height, at.y())));
      backdrop.add(Figure.line(List.of(at, edge), Palette.MUTED, 1.5));
      backdrop.add(Figure.box(box, Palette.CARD, Palette.ROAD));
      backdrop.add(line(showing.beachName(beach), box, beachText, beachText).strong());
    }
    name(places.map().name(Kind.OUTLET, "Outlet"), places.outlet().get(places.outlet().size() / 2));
    List<Spot> lake = places.lake().spots();
    name(places.map().name(Kind.LAKE, "Lake"), lake.get(lake.size() / 2));
  }

  List<Mark> backdrop() {
    return backdrop;
  }

  /** What changes from day to day. */
  List<Mark> marks(int day, SeasonTotals seasons, Population population, boolean tooLow) {
    List<Mark> marks = new ArrayList<>();
    if (tooLow && creekBed.size() > 1) {
      marks.add(Figure.line(creekBed, Palette.SAND, OUTLET_WIDTH));
      marks.add(Figure.line(creekBed, Palette.SHORE, 3));
    }
    seasons
        .fishing(day)
        .map(last -> Numbers.readable(last.caught()) + " caught in " + last.year())
        .ifPresent(
            words ->
                marks.add(atSea(words, places.fishery().plus(0, Picture.FISHERY_RADIUS + 26), 21)));
    Set<Integer> eggs =
        population.in(Stage.EGG).stream()
            .map(roe -> Math.max(0, roe.natalBeach()))
            .collect(Collectors.toSet());
    for (int beach = 0; beach < beachLabels.size(); beach++) {
      beach(
          marks, beach, day, Optional.ofNullable(seasons.latest(beach, day)), eggs.contains(beach));
    }
    return marks;
  }

  private void beach(
      List<Mark> marks,
      int beach,
      int day,
      Optional<SeasonTotals.BeachSpawners> last,
      boolean eggs) {
    Spot at = places.beaches().get(beach);
    Beach.State state = showing.beachState(beach, showing.calendar().year(day));
    String colour =
        switch (state) {
          case OPEN -> Palette.MUTED;
          case RESTORED -> Palette.GOOD;
          case DEGRADED, CLOSED -> Palette.BAD;
        };
    boolean closed = state == Beach.State.CLOSED;
    marks.add(new Mark.Disc(at, BEACH_RADIUS, closed ? Palette.PAPER : Palette.SAND, colour));
    if (closed) {
      marks.add(Figure.cross(at, 9, colour, 5));
    } else if (eggs) {
      // Words lie over figures, whichever came first, so a change of state cannot hide the eggs.
      marks.add(Text.of("•••", at.x(), at.y() + 8, 26, 28).aligned(0.5).strong().in(Palette.ROE));
    }
    List<String> lines = new ArrayList<>();
    if (state != Beach.State.OPEN || last.isEmpty() || isEverAltered(beach)) {
      lines.add(state.toString());
    }
    if (!closed && last.isPresent()) {
      lines.add(last.get().adultsInWords());
      if (showing.hasReddSites() && last.get().spawners() > 0) {
        lines.add(last.get().reddsInWords());
      }
    }
    for (int i = 0; i < lines.size(); i++) {
      marks.add(
          line(lines.get(i), beachLabels.get(beach), beachText * (i + 2), beachText - 2)
              .in(colour));
    }
  }

  /** Whether its label needs room for both a state and a count. */
  private boolean isEverAltered(int beach) {
    return showing.years().stream()
        .mapToObj(year -> showing.beachState(beach, year))
        .anyMatch(state -> state == Beach.State.DEGRADED || state == Beach.State.RESTORED);
  }

  /** The part of the outlet that lies between the shores. */
  private static List<Spot> creekBed(Geography places) {
    List<Spot> outlet = places.outlet();
    return IntStream.range(0, 4 * (outlet.size() - 1))
        .mapToObj(i -> outlet.get(i / 4).towards(outlet.get(i / 4 + 1), i % 4 / 4.0))
        .filter(spot -> !places.lake().holds(spot) && !places.sea().holds(spot))
        .toList();
  }

  private void waters() {
    places.streams().forEach(stream -> backdrop.add(Figure.line(stream, Palette.SHORE, 3)));
    // Shores first, then water over them, so that no shore crosses the outlet's ends.
    backdrop.add(Figure.line(places.outlet(), Palette.SHORE, OUTLET_WIDTH + 5));
    backdrop.add(new Figure(places.sea().shores(), Palette.SEA, Palette.SHORE, 5));
    backdrop.add(new Figure(places.lake().shores(), Palette.LAKE, Palette.SHORE, 5));
    backdrop.add(Figure.line(places.outlet(), Palette.LAKE, OUTLET_WIDTH));
    backdrop.add(new Figure(places.sea().shores(), Palette.SEA, "", 0));
    backdrop.add(new Figure(places.lake().shores(), Palette.LAKE, "", 0));
    Spot fishery = places.fishery();
    for (int side = 0; side < 36; side++) {
      double angle = Math.PI * side / 18;
      Spot buoy =
          fishery.plus(
              Picture.FISHERY_RADIUS * Math.cos(angle), Picture.FISHERY_RADIUS * Math.sin(angle));
      if (places.sea().holds(buoy)) {
        backdrop.add(new Mark.Disc(buoy, 3, Palette.MUTED, ""));
      }
    }
    String name = places.map().name(Kind.FISHERY, "Fishery");
    backdrop.add(atSea(name, fishery.plus(0, -Picture.FISHERY_RADIUS - 12), NAME).strong());
    List<Spot> sea = places.sea().spots();
    int row = sea.get(sea.size() / 12).y();
    List<Spot> across = sea.stream().filter(spot -> spot.y() == row).toList();
    backdrop.add(
        atSea(places.map().name(Kind.OCEAN, "Ocean"), across.get(across.size() / 2), 28).strong());
  }

  private void hatchery() {
    Rectangle tank = places.hatchery();
    backdrop.add(Figure.line(List.of(places.hatcheryCentre(), places.landing()), Palette.ROAD, 6));
    backdrop.add(Figure.box(tank, Palette.LAKE, Palette.MUTED));
    Rectangle box = new Rectangle(tank.x - 20, tank.y - 38, tank.width + 40, tank.height + 56);
    labels.reserve(box);
    for (int tenth = 0; tenth <= 10; tenth++) {
      labels.reserve(
          Labels.around(places.hatcheryCentre().towards(places.landing(), tenth / 10.0), 8));
    }
    String name = places.map().name(Kind.HATCHERY, "Hatchery");
    backdrop.add(line(name, box, NAME, NAME).strong().on(Palette.LAND));
  }

  private void name(String name, Spot near) {
    Rectangle box = labels.place(near, width(name, NAME), NAME + 6);
    backdrop.add(line(name, box, NAME, NAME).strong().in(Palette.WATER_NAME).on(Palette.LAND));
  }

  private static Text atSea(String words, Spot at, int size) {
    int room = 230;
    int x = Math.max(room / 2, Math.min(Picture.MAP.width - room / 2, at.x()));
    return Text.of(words, x, at.y(), size, room).aligned(0.5).on(Palette.SEA);
  }

  private static Text line(String words, Rectangle box, int down, int size) {
    return Text.of(words, box.x + box.width / 2, box.y + down, size, box.width - 12).aligned(0.5);
  }

  /** A guess, as the page's font is not known here. Text is shrunk to fit. */
  private static int width(String words, int size) {
    return Math.min(320, (int) (words.length() * size * 0.56) + 16);
  }
}
