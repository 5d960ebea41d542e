package org.redd.view.map;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.redd.population.Stage.Area;
import org.redd.random.Streams;

/**
 * Where fish are drawn, and the ways between. The model knows a fish's habitat and beach, and
 * whether it is at the mouth: the rest is illustration, drawn from the fish's id and the date and
 * never from the model's streams.
 */
public final class SwimRoutes {
  /** The spots that a beach or the fishery spreads over. Each is 16 square pixels. */
  private static final int BEACH_SPOTS = 260;

  private static final int FISHERY_SPOTS = 900;
  private static final int MOUTH_SPOTS = 220;
  private static final int OUTLET_STEP = 30;

  // The reaches, in order downstream.
  private static final int IN_HATCHERY = 0;
  private static final int IN_LAKE = 1;
  private static final int IN_OUTLET = 2;
  private static final int AT_SEA = 3;

  /** A habitat, and which beach if it is one. */
  public record Site(Area habitat, int beach) {
    public Site {
      beach = habitat == Area.BEACH ? Math.max(0, beach) : 0;
    }

    /** Its place on the way from the hatchery to the sea. */
    int reach() {
      return switch (habitat) {
        case HATCHERY -> IN_HATCHERY;
        case BEACH, LAKE -> IN_LAKE;
        case OUTLET -> IN_OUTLET;
        case OCEAN, FISHERY -> AT_SEA;
      };
    }
  }

  private final Geography places;
  private final List<List<Spot>> beaches;
  private final List<Spot> fishery;
  private final List<Spot> mouth;
  private final List<Spot> ocean;
  private final List<Spot> tank = new ArrayList<>();
  private final List<Spot> turns = new ArrayList<>();
  private final List<Spot> channel = new ArrayList<>();
  private final Spot landing;

  public SwimRoutes(Geography places) {
    this.places = places;
    int beachSpots = places.beaches().size() == 1 ? 3 * BEACH_SPOTS : BEACH_SPOTS;
    beaches = places.beaches().stream().map(at -> places.lake().near(at, beachSpots)).toList();
    fishery = places.sea().near(places.fishery(), FISHERY_SPOTS);
    List<Spot> unfished =
        places.sea().spots().stream()
            .filter(spot -> spot.distance(places.fishery()) > Picture.FISHERY_RADIUS + 8)
            .toList();
    ocean = unfished.size() < FISHERY_SPOTS ? places.sea().spots() : unfished;
    landing = places.landing();
    Rectangle box = places.hatchery();
    for (int x = 12; x <= box.width - 12; x += 3) {
      for (int y = 10; y <= box.height - 10; y += 3) {
        tank.add(new Spot(box.x + x, box.y + y));
      }
    }
    List<Spot> outlet = places.outlet();
    mouth = places.sea().near(outlet.get(outlet.size() - 1), MOUTH_SPOTS);
    turns.add(outlet.get(0));
    for (int i = 1; i < outlet.size(); i++) {
      Spot from = outlet.get(i - 1);
      int steps = (int) from.distance(outlet.get(i)) + 1;
      for (int step = 1; step <= steps; step++) {
        Spot spot = from.towards(outlet.get(i), (double) step / steps);
        channel.add(spot);
        if (spot.distance(turns.get(turns.size() - 1)) >= OUTLET_STEP) {
          turns.add(spot);
        }
      }
    }
    turns.add(outlet.get(outlet.size() - 1));
  }

  /** A place to be in a site, chosen by a key. */
  public Spot spot(Site site, long key) {
    List<Spot> spots =
        switch (site.habitat()) {
          case BEACH -> beaches.get(site.beach());
          case LAKE -> places.lake().spots();
          case OUTLET -> channel;
          case OCEAN -> ocean;
          case FISHERY -> fishery;
          case HATCHERY -> tank;
        };
    Spot spot = spots.get(Streams.index(Streams.derive(key, 1), spots.size()));
    return site.habitat() == Area.OUTLET ? aside(spot, key) : spot;
  }

  /** A place to wait in the sea, off the outlet's mouth. */
  public Spot mouth(long key) {
    return mouth.get(Streams.index(Streams.derive(key, 4), mouth.size()));
  }

  /** Where the outlet leaves the lake. */
  public Spot outletHead() {
    return turns.get(0);
  }

  /** A place near by in the same site that a fish can swim straight to. */
  public Spot wander(Site site, Spot from, long key) {
    WaterGrid water = site.reach() == IN_LAKE ? places.lake() : places.sea();
    if (site.habitat() == Area.OUTLET) {
      return from;
    }
    return IntStream.range(0, 4)
        .mapToObj(i -> spot(site, Streams.derive(key, i)))
        .sorted(Comparator.comparingDouble(from::distance))
        .filter(to -> site.habitat() == Area.HATCHERY || water.isClear(from, to))
        .findFirst()
        .orElse(from);
  }

  /** The way from a place in one site to a place in another, with both its ends. */
  public List<Spot> way(Site start, Spot from, Site end, Spot to, long key) {
    if (start.reach() > end.reach()) {
      List<Spot> back = way(end, to, start, from, key);
      Collections.reverse(back);
      return back;
    }
    List<Spot> way = new ArrayList<>(List.of(from));
    if (start.reach() <= IN_LAKE && end.reach() >= IN_LAKE) {
      Spot entry = start.reach() == IN_HATCHERY ? landing : from;
      way.addAll(places.lake().way(entry, end.reach() == IN_LAKE ? to : turns.get(0)));
    }
    if (start.reach() <= IN_OUTLET && end.reach() >= IN_OUTLET) {
      int first = start.reach() == IN_OUTLET ? turns.indexOf(from.nearest(turns)) : 0;
      int last = end.reach() == IN_OUTLET ? turns.indexOf(to.nearest(turns)) : turns.size() - 1;
      IntStream.range(first + 1, last).forEach(i -> way.add(aside(turns.get(i), key)));
    }
    if (end.reach() == AT_SEA) {
      way.addAll(
          places.sea().way(start.reach() == AT_SEA ? from : turns.get(turns.size() - 1), to));
    }
    way.add(to);
    return way;
  }

  /** Keeps fish in the outlet from swimming in single file. */
  private static Spot aside(Spot spot, long key) {
    return spot.plus(
        Streams.index(Streams.derive(key, 2), 13) - 6.0,
        Streams.index(Streams.derive(key, 3), 13) - 6.0);
  }
}
