package org.redd.view.recording;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.util.ArrayList;
import java.util.List;
import org.redd.population.Fish;
import org.redd.population.Stage;
import org.redd.random.Streams;
import org.redd.view.map.Spot;
import org.redd.view.map.SwimRoutes;

/** One real fish, and the line that it is drawn along: for a stage, or an agent's adult life. */
public final class Track {
  private static final int WANDER_DAYS = 45;

  /** A place on the line, and when the fish is there. */
  @JsonFormat(shape = JsonFormat.Shape.ARRAY)
  public record Waypoint(double day, int x, int y) {
    Waypoint(double day, Spot spot) {
      this(Math.round(day * 10) / 10.0, spot.x(), spot.y());
    }

    Spot spot() {
      return new Spot(x, y);
    }
  }

  /**
   * Where a fish is drawn, and which way it faces.
   *
   * @param heading radians clockwise from east
   */
  public record Pose(double x, double y, double heading) {
    public Spot spot() {
      return Spot.at(x, y);
    }
  }

  private final Fish fish;
  private final Stage stage;
  private final int from;
  private final List<Waypoint> line = new ArrayList<>();
  private SwimRoutes.Site site;
  private int length;
  private int until = Integer.MAX_VALUE;

  /** A fish that appears at a spot on a day. */
  Track(Fish fish, Stage stage, SwimRoutes.Site site, int from, Spot spot) {
    this.fish = fish;
    this.stage = stage;
    this.site = site;
    this.from = from;
    length = StageClass.of(stage).length();
    line.add(new Waypoint(from, spot));
  }

  /** Follows a way at an even speed, from the end of its line, to be in a site on a day. */
  void swim(SwimRoutes.Site to, List<Spot> way, double arrives) {
    site = to;
    double leaves = lastDay();
    double days = Math.max(0, arrives - leaves);
    double[] along = new double[way.size()];
    for (int i = 1; i < along.length; i++) {
      along[i] = along[i - 1] + way.get(i - 1).distance(way.get(i));
    }
    for (int i = 1; i < along.length; i++) {
      if (along[i] > along[i - 1]) {
        line.add(new Waypoint(leaves + days * along[i] / along[along.length - 1], way.get(i)));
      }
    }
    hold(arrives);
  }

  /** Stays where it is until a day. */
  void hold(double day) {
    if (day > lastDay() + 0.05) {
      line.add(new Waypoint(day, lastSpot()));
    }
  }

  double lastDay() {
    return line.get(line.size() - 1).day();
  }

  Spot lastSpot() {
    return line.get(line.size() - 1).spot();
  }

  /** Of its symbol, in pixels. */
  public int length() {
    return length;
  }

  void setLength(int pixels) {
    length = pixels;
  }

  public Fish fish() {
    return fish;
  }

  public Stage stage() {
    return stage;
  }

  SwimRoutes.Site site() {
    return site;
  }

  public int from() {
    return from;
  }

  /** The first day on which it is no longer drawn. */
  public int until() {
    return until;
  }

  public List<Waypoint> line() {
    return line;
  }

  boolean isOn(double day) {
    return day >= from && day < until;
  }

  void end(int day) {
    until = day;
    hold(from + 1);
    while (line.size() > 2 && line.get(line.size() - 2).day() >= day) {
      line.remove(line.size() - 1);
    }
  }

  /** Lets the fish wander about its site until a day. */
  void wander(double day, SwimRoutes routes) {
    while (lastDay() < day - 0.05) {
      long key = Streams.derive(Streams.derive(fish.id(), 0), (long) lastDay());
      double days = WANDER_DAYS + Streams.index(key, WANDER_DAYS);
      double share = Math.min(1, (day - lastDay()) / days);
      Spot to = lastSpot().towards(routes.wander(site, lastSpot(), key), share);
      line.add(new Waypoint(lastDay() + share * days, to));
    }
  }

  public Pose pose(double day) {
    int next = 1;
    while (next < line.size() - 1 && line.get(next).day() <= day) {
      next++;
    }
    Waypoint a = line.get(next - 1);
    Waypoint b = line.get(next);
    double share = Math.min(1, (day - a.day()) / Math.max(0.1, b.day() - a.day()));
    // A fish that holds its place keeps the heading that it came in on.
    Waypoint behind = a.spot().equals(b.spot()) ? line.get(Math.max(0, next - 2)) : a;
    return new Pose(
        a.x() + (b.x() - a.x()) * share,
        a.y() + (b.y() - a.y()) * share,
        Math.atan2(b.y() - behind.y(), b.x() - behind.x()));
  }
}
