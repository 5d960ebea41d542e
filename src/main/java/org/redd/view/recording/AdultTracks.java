package org.redd.view.recording;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.redd.population.Body;
import org.redd.population.Body.Milestone;
import org.redd.population.Fate;
import org.redd.population.Stage;
import org.redd.population.Stage.Area;
import org.redd.random.Streams;
import org.redd.view.map.Spot;
import org.redd.view.map.SwimRoutes;
import org.redd.view.map.SwimRoutes.Site;

/** Draws an agent at each place on the day that the model has it there. */
final class AdultTracks {
  private static final int DAYS_TO_FISHERY = 8;
  private static final int DAYS_ACROSS_LAKE = 7;
  private static final int DAYS_CROSS_STAYS = 5;
  private static final Site OCEAN = new Site(Area.OCEAN, 0);
  private static final Site FISHERY = new Site(Area.FISHERY, 0);
  private static final Site LAKE = new Site(Area.LAKE, 0);

  private final SwimRoutes routes;
  private final Season season;
  private final Season.Life life;
  private final Body body;
  private final long key;
  private final Track track;

  private AdultTracks(SwimRoutes routes, Season season, Season.Life life) {
    this.routes = routes;
    this.season = season;
    this.life = life;
    body = life.body();
    key = Streams.derive(body.fish().id(), 0);
    // An observed count adds fish part of the way along.
    Milestone first = List.of(Milestone.values()).stream().filter(body::reached).findFirst().get();
    Site site =
        switch (first) {
          case MATURED -> OCEAN;
          case FISHERY, MOUTH, RIVER -> FISHERY;
          default -> life.visits().isEmpty() || first == Milestone.LAKE ? LAKE : beach(0);
        };
    track = new Track(body.fish(), Stage.RETURNING, site, time(first), routes.spot(site, key));
  }

  /** Adds the season's sample of adults, and a cross where each died unspawned. */
  static void record(Recording film, SwimRoutes routes, Season season) {
    for (Season.Life life : season.onMap()) {
      Body body = life.body();
      boolean taken = body.reached(Milestone.HATCHERY);
      if (taken || requireNonNull(body.end()).stage() != Stage.CAPTIVE_SPAWNER) {
        Track track = new AdultTracks(routes, season, life).follow();
        // The hatchery's fish are drawn at its own scale.
        track.end(season.time(body, taken ? Milestone.HATCHERY : Milestone.END));
        film.add(track);
        boolean strayed = requireNonNull(body.end()).fate() == Fate.STRAYED;
        if (!taken && !strayed && !body.reached(Milestone.SPAWNED)) {
          markDeath(film, track, 6);
        }
      }
    }
  }

  static void markDeath(Recording film, Track track, int radius) {
    Spot at = track.pose(track.until()).spot();
    film.add(
        track.until(),
        track.until() + DAYS_CROSS_STAYS,
        Mark.Figure.cross(at, radius, Palette.BAD, 3.5));
  }

  private Track follow() {
    if (body.reached(Milestone.FISHERY)) {
      int there = time(Milestone.FISHERY);
      go(FISHERY, routes.spot(FISHERY, ~key), there - DAYS_TO_FISHERY, there);
    }
    if (body.reached(Milestone.MOUTH)) {
      go(FISHERY, routes.mouth(key), track.lastDay(), time(Milestone.MOUTH));
    }
    int end = time(Milestone.END);
    // One that must wait has its day to go up, though it may not live to see it.
    boolean wentUp = body.reached(Milestone.RIVER) && time(Milestone.RIVER) <= end;
    double leaves = wentUp ? time(Milestone.RIVER) : track.lastDay();
    if (body.reached(Milestone.LAKE)) {
      if (track.site().equals(FISHERY) || track.site().equals(OCEAN)) {
        track.hold(leaves);
        go(LAKE, routes.outletHead(), leaves, Math.max(time(Milestone.LAKE), leaves + 0.9));
      }
      int next = life.visits().isEmpty() ? Integer.MAX_VALUE : season.time(visit(0).day());
      double days = Math.min(DAYS_ACROSS_LAKE, (next - track.lastDay()) / 2);
      go(LAKE, routes.spot(LAKE, key), track.lastDay(), track.lastDay() + days);
    } else if (wentUp || (!body.reached(Milestone.MOUTH) && diedIn(Stage.ESCAPEMENT))) {
      Site outlet = new Site(Area.OUTLET, 0);
      track.hold(leaves);
      go(outlet, routes.spot(outlet, key), leaves, end);
    }
    for (int i = 0; i < life.visits().size(); i++) {
      int there = season.time(visit(i).day());
      go(beach(i), routes.spot(beach(i), key), there - (i == 0 ? DAYS_ACROSS_LAKE : 1), there);
    }
    if (track.site().equals(FISHERY)) {
      track.hold(end + 1);
    } else {
      track.wander(end + 1, routes);
    }
    return track;
  }

  private void go(Site site, Spot to, double leaves, double arrives) {
    track.wander(leaves, routes);
    track.swim(site, routes.way(track.site(), track.lastSpot(), site, to, key), arrives);
  }

  private boolean diedIn(Stage stage) {
    return requireNonNull(body.end()).stage() == stage;
  }

  private Season.Visit visit(int index) {
    return life.visits().get(index);
  }

  private Site beach(int index) {
    return new Site(Area.BEACH, visit(index).beach());
  }

  private int time(Milestone milestone) {
    return season.time(body, milestone);
  }
}
