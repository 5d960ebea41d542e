package org.redd.view.recording;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.population.Fish;
import org.redd.population.FishGroup;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.population.Stage.Area;
import org.redd.random.Streams;
import org.redd.view.map.Spot;
import org.redd.view.map.SwimRoutes;
import org.redd.view.map.SwimRoutes.Site;

/** Keeps a track for each living fish in the sample, but for the agents of {@link AdultTracks}. */
final class Tracker {
  /** Longer than any gap between two updates. */
  private static final int DAYS_AHEAD = 40;

  private final ViewSpec showing;
  private final Recording film;
  private final SwimRoutes routes;
  private Map<Long, Track> open = new HashMap<>();

  Tracker(ViewSpec showing, Recording film, SwimRoutes routes) {
    this.showing = showing;
    this.film = film;
    this.routes = routes;
  }

  /**
   * @param arrivals the shoals that reached their stage today
   */
  void update(int day, Population population, DrawnCounts census, Set<FishGroup> arrivals) {
    Map<Long, Track> living = new HashMap<>();
    Stream.Builder<Track> started = Stream.builder();
    for (Stage stage : Stage.ALL) {
      StageClass group = StageClass.of(stage);
      boolean drawn = group.isDrawn() && !(showing.hasAgents() && group.isOnItsWay());
      for (FishGroup shoal : drawn ? population.in(stage) : List.<FishGroup>of()) {
        for (Fish fish : shoal.sample(census.oneIn(group))) {
          Track track = open.get(fish.id());
          if (track == null || track.stage() != stage) {
            Site site = new Site(habitat(stage), shoal.beach());
            track = start(day, fish, stage, site, track, arrivals.contains(shoal));
            started.add(track);
          }
          if (track.lastDay() < day + DAYS_AHEAD) {
            track.wander(day + 3 * DAYS_AHEAD, routes);
          }
          living.put(fish.id(), track);
        }
      }
    }
    // Shuffled, so that no stock type is always drawn over another.
    started
        .build()
        .sorted(Comparator.comparingLong(track -> Streams.derive(track.fish().id(), 0)))
        .forEach(film::add);
    open.forEach(
        (id, track) -> {
          if (!track.equals(living.get(id))) {
            track.end(day);
          }
        });
    open = living;
  }

  private Track start(
      int day, Fish fish, Stage stage, Site site, @Nullable Track before, boolean arrived) {
    long key = Streams.derive(fish.id(), stage.ordinal());
    Site origin = before != null ? before.site() : arrived ? origin(stage, fish) : site;
    Spot from = before != null ? before.pose(day).spot() : routes.spot(origin, ~key);
    List<Spot> way =
        origin.equals(site)
            ? List.of(from)
            : routes.way(origin, from, site, routes.spot(site, key), key);
    double haste = 0.5 + 0.5 * Streams.uniform(key);
    Track track = new Track(fish, stage, site, day, from);
    track.swim(site, way, way.size() == 1 ? day : day + travelDays(stage) * haste);
    return track;
  }

  /** Smolts that leave on days of their own wait for them in the lake. */
  private Area habitat(Stage stage) {
    return stage == Stage.SMOLT && showing.hasOwnDays() ? Area.LAKE : stage.habitat();
  }

  /** Where a fish comes from when it was not in the sample of its last stage. */
  private static Site origin(Stage stage, Fish fish) {
    Area habitat =
        switch (stage) {
          case FRY, PRESMOLT -> Area.BEACH;
          case UNFED_FRY, FED_FRY, STOCKED_FRY, RELEASED_SMOLT -> Area.HATCHERY;
          case SMOLT, SPAWNER, BROODSTOCK -> Area.LAKE;
          case POST_SMOLT, HOLDING -> Area.OUTLET;
          case RETURNING -> Area.OCEAN;
          case ESCAPEMENT -> Area.FISHERY;
          default -> stage.habitat();
        };
    return new Site(habitat, fish.natalBeach());
  }

  /** Short enough for every fish to arrive before the model moves it on. */
  private static int travelDays(Stage stage) {
    return switch (stage) {
      case SPAWNER, BROODSTOCK, RELEASED_SMOLT -> 10;
      case SMOLT -> 15;
      default -> 24;
    };
  }
}
