package org.redd.view.recording;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.redd.lifecycle.Phase;
import org.redd.population.Body;
import org.redd.population.Body.Milestone;
import org.redd.population.Nest;
import org.redd.population.Stage;
import org.redd.random.Streams;
import org.redd.text.Numbers;
import org.redd.view.map.Picture;
import org.redd.view.map.Spot;
import org.redd.view.map.SwimRoutes;
import org.redd.view.recording.Mark.Disc;
import org.redd.view.recording.Mark.Figure;
import org.redd.view.recording.Mark.Text;

/** One season on one beach, drawn over the map: its sites, its redds and its adults. */
final class CloseUp {
  private static final Rectangle GRAVEL = new Rectangle(40, 222, 1040, 400);
  private static final Rectangle OFFSHORE = new Rectangle(30, 660, 1060, 96);
  private static final int LEGEND = 803;
  private static final int FISH_LENGTH = 32;

  private final Recording film;
  private final Season season;
  private final int beach;
  private final Season.BeachSample sample;
  private final int places;
  private final int columns;
  private final int radius;

  /** A season is shown until the next one's start. */
  private final int until;

  CloseUp(Recording film, Season season, int beach) {
    this.film = film;
    this.season = season;
    this.beach = beach;
    sample = season.beaches().get(beach);
    places = (sample.sites() + sample.oneIn() - 1) / sample.oneIn();
    columns = Math.max(1, (int) Math.ceil(Math.sqrt(places * GRAVEL.getWidth() / GRAVEL.height)));
    radius = Math.min(22, (int) (0.36 * GRAVEL.width / columns));
    until = season.newYear() + Phase.DAYS_A_YEAR + Phase.START.day();
  }

  static List<Mark> backdrop(String name) {
    Rectangle map = Picture.MAP;
    return List.of(
        Figure.box(map, Palette.LAKE, ""),
        band(GRAVEL.y + GRAVEL.height + 16, Palette.SAND, ""),
        band(GRAVEL.y - 26, Palette.LAND, Palette.SHORE),
        Figure.box(new Rectangle(0, LEGEND - 28, map.width, 45), Palette.CARD, ""),
        Text.of(name, 22, map.y + 48, 40, 420).strong(),
        new Disc(new Spot(34, LEGEND - 7), 11, Palette.ROAD, ""),
        Text.of("free site", 54, LEGEND, 21, 120),
        new Disc(new Spot(190, LEGEND - 7), 11, Palette.ROE, ""),
        Text.of("redd", 210, LEGEND, 21, 90),
        new Disc(new Spot(304, LEGEND - 7), 11, Palette.INK, ""),
        new Disc(new Spot(304, LEGEND - 7), 6, Palette.ROE, ""),
        Text.of("redd dug over an earlier one", 324, LEGEND, 21, 290),
        Figure.cross(new Spot(646, LEGEND - 7), 8, Palette.BAD, 3.5),
        Text.of("died unspawned", 666, LEGEND, 21, 170),
        Text.of("best sites at the top", map.width - 20, LEGEND, 21, 230)
            .aligned(1)
            .in(Palette.MUTED));
  }

  /** The beach's figures for a season so far. */
  static Mark tally(SeasonTotals.BeachSpawners so, boolean hasSites) {
    String words = so.adultsInWords() + (hasSites ? ": " + so.reddsInWords() : "");
    return Text.of(words, Picture.MAP.width - 22, Picture.MAP.y + 46, 30, 640).aligned(1).strong();
  }

  void record() {
    int from = season.newYear() + Phase.START.day();
    List<List<Spot>> sites =
        IntStream.range(0, places)
            .mapToObj(this::place)
            .map(at -> List.of(at, at.plus(1, 0)))
            .toList();
    film.add(from, until, new Figure(sites, "", Palette.ROAD, 1.5 * radius));
    String drawn = sample.oneIn() == 1 ? "all are drawn" : "1 in " + sample.oneIn() + " is drawn";
    String words =
        sample.sites() == 0
            ? "No redd sites are modelled here. Of the adults, " + drawn + "."
            : "%s redd sites. Of the sites and the adults, %s."
                .formatted(Numbers.readable((double) sample.sites()), drawn);
    film.add(from, until, Text.of(words, 22, Picture.MAP.y + 82, 22, 1000).in(Palette.MUTED));
    Map<Body, Map<Integer, Spot>> meetings = new HashMap<>();
    Map<Nest, Spot> redds = new LinkedHashMap<>();
    for (Season.Life life : sample.lives()) {
      Nest redd = life.body().redd();
      Body male = life.body().mate();
      if (redd != null && male != null && Math.max(0, redd.beach()) == beach) {
        Spot at =
            redd.site() == Nest.NO_SITE
                ? within(GRAVEL, life.body().fish().id())
                : place(redd.site() / sample.oneIn());
        redds.put(redd, at);
        meetings.computeIfAbsent(male, m -> new TreeMap<>()).put(redd.day(), at.plus(-6, radius));
        meetings.put(life.body(), Map.of(redd.day(), at));
      }
    }
    // Later redds lie over earlier ones.
    redds.entrySet().stream()
        .sorted(Comparator.comparingInt(each -> each.getKey().day()))
        .forEach(each -> redd(each.getKey(), each.getValue()));
    for (Season.Life life : sample.lives()) {
      for (int visit = 0; visit < life.visits().size(); visit++) {
        if (life.visits().get(visit).beach() == beach) {
          adult(life, visit, meetings.getOrDefault(life.body(), Map.of()));
        }
      }
    }
  }

  private void redd(Nest redd, Spot at) {
    int size = redd.site() == Nest.NO_SITE ? 10 : radius;
    film.add(season.time(redd.day()), until, new Disc(at, size, Palette.ROE, ""));
    if (redd.dugUpDay() != Body.NEVER) {
      int day = season.time(redd.dugUpDay());
      film.add(day, until, new Disc(at, size + 4, Palette.INK, ""));
      film.add(day, day + 3, new Disc(at, size + 12, "", Palette.INK));
    }
  }

  /** It waits off the gravel, and is at a redd on each day that it spawns. A female stays there. */
  private void adult(Season.Life life, int visit, Map<Integer, Spot> meetings) {
    Body body = life.body();
    long key = Streams.derive(body.fish().id(), visit);
    int from = season.time(life.visits().get(visit).day());
    int leaves = season.time(life.leaves(visit));
    boolean last = visit == life.visits().size() - 1;
    SwimRoutes.Site site = new SwimRoutes.Site(Stage.Area.BEACH, beach);
    Spot waiting = within(OFFSHORE, key);
    Track track = new Track(body.fish(), Stage.SPAWNER, site, from, waiting);
    track.setLength(FISH_LENGTH);
    if (last) {
      meetings.forEach(
          (day, at) -> {
            track.hold(season.time(day) - 1.0);
            track.swim(site, List.of(track.lastSpot(), at), season.time(day) + 0.8);
          });
    }
    if (last && body.isFemale() && !meetings.isEmpty()) {
      track.hold(leaves + 1);
    } else {
      Spot away = within(OFFSHORE, ~key);
      track.swim(site, List.of(track.lastSpot(), waiting), track.lastDay() + 2);
      track.swim(site, List.of(waiting, waiting.towards(away, 0.25)), leaves + 1);
    }
    track.end(leaves);
    film.add(track);
    if (last && !body.reached(Milestone.SPAWNED)) {
      AdultTracks.markDeath(film, track, 8);
    }
  }

  /** Sites lie in rows, a little out of line. */
  private Spot place(int index) {
    int rows = (places + columns - 1) / columns;
    int row = index / columns;
    return Spot.at(
        GRAVEL.x + (index % columns + 0.25 + row % 2 * 0.5) * GRAVEL.width / columns,
        GRAVEL.y
            + (row + 0.4 + 0.2 * Streams.uniform(Streams.derive(index, 1))) * GRAVEL.height / rows);
  }

  private static Spot within(Rectangle box, long key) {
    return new Spot(
        box.x + Streams.index(Streams.derive(key, 1), box.width),
        box.y + Streams.index(Streams.derive(key, 2), box.height));
  }

  /** From the top of the map down to a wavy edge. */
  private static Figure band(int edge, String fill, String stroke) {
    Rectangle map = Picture.MAP;
    List<Spot> outline = new ArrayList<>(List.of(new Spot(map.width, map.y), new Spot(0, map.y)));
    for (int x = 0; x <= map.width; x += 20) {
      outline.add(Spot.at(x, edge + 7 * Math.sin((x + edge) / 75.0)));
    }
    return new Figure(List.of(outline), fill, stroke, 2);
  }
}
