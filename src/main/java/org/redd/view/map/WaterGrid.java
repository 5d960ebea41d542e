package org.redd.view.map;

import java.awt.Rectangle;
import java.awt.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.IntStream;

/** A lake or a sea as a grid of cells, through which fish find a way without crossing land. */
public final class WaterGrid {
  private static final int CELL = 4;
  private static final int COLUMNS = Picture.WIDTH / CELL;
  private static final int CELLS = COLUMNS * (Picture.HEIGHT / CELL);
  private static final int[] NEIGHBOURS = {-1, 1, -COLUMNS, COLUMNS};

  /** Ways that end within a square of this many pixels share one search. */
  private static final int DISTRICT = 24;

  private final List<List<Spot>> shores;
  private final boolean[] wet = new boolean[CELLS];
  private final List<Spot> spots;
  private final Map<Spot, int[]> searches = new HashMap<>();

  WaterGrid(List<List<Spot>> shores) {
    this.shores = shores;
    Shape shape = Spot.path(shores, true);
    Rectangle within = new Rectangle(Picture.MAP);
    within.grow(-CELL, -CELL);
    within = within.intersection(shape.getBounds());
    for (int cell = 0; cell < CELLS; cell++) {
      Spot spot = spot(cell);
      wet[cell] = within.contains(spot.x(), spot.y()) && shape.contains(spot.x(), spot.y());
    }
    List<Spot> all =
        IntStream.range(0, CELLS).filter(c -> wet[c]).mapToObj(WaterGrid::spot).toList();
    List<Spot> offshore = all.stream().filter(this::isOffshore).toList();
    spots = offshore.size() > all.size() / 3 ? offshore : all;
  }

  public List<List<Spot>> shores() {
    return shores;
  }

  /** Where a fish may rest, clear of the shore. Empty when too little of it is in the picture. */
  public List<Spot> spots() {
    return spots;
  }

  /** The spots nearest to a point, nearest first. */
  List<Spot> near(Spot point, int count) {
    return spots.stream().sorted(Comparator.comparingDouble(point::distance)).limit(count).toList();
  }

  public boolean holds(Spot spot) {
    return Picture.MAP.contains(spot.x(), spot.y()) && wet[cell(spot)];
  }

  boolean isClear(Spot from, Spot to) {
    int steps = (int) from.distance(to) / CELL + 1;
    for (int step = 0; step <= steps; step++) {
      if (!holds(from.towards(to, (double) step / steps))) {
        return false;
      }
    }
    return true;
  }

  /** The turns of a way through the water, with both its ends. It is straight if there is none. */
  List<Spot> way(Spot from, Spot to) {
    if (!holds(from) || !holds(to) || isClear(from, to)) {
      return List.of(from, to);
    }
    int[] next =
        searches.computeIfAbsent(
            new Spot(to.x() / DISTRICT, to.y() / DISTRICT), district -> search(cell(to)));
    List<Spot> way = new ArrayList<>(List.of(from));
    Spot last = from;
    for (int cell = cell(from); next[cell] >= 0 && next[cell] != cell; cell = next[cell]) {
      if (!isClear(way.get(way.size() - 1), spot(next[cell]))) {
        way.add(last);
        if (isClear(last, to)) {
          break;
        }
      }
      last = spot(next[cell]);
    }
    if (!isClear(way.get(way.size() - 1), to)) {
      way.add(last);
    }
    way.add(to);
    return way;
  }

  /** For each cell, the next on a shortest way to the goal; -1 where there is no way. */
  private int[] search(int goal) {
    int[] next = new int[CELLS];
    Arrays.fill(next, -1);
    next[goal] = goal;
    Queue<Integer> reached = new ArrayDeque<>(List.of(goal));
    while (!reached.isEmpty()) {
      int cell = reached.remove();
      for (int step : NEIGHBOURS) {
        if (wet[cell + step] && next[cell + step] < 0) {
          next[cell + step] = cell;
          reached.add(cell + step);
        }
      }
    }
    return next;
  }

  private boolean isOffshore(Spot spot) {
    return IntStream.of(NEIGHBOURS)
        .allMatch(step -> wet[cell(spot) + step] && wet[cell(spot) + 2 * step]);
  }

  private static int cell(Spot spot) {
    return spot.y() / CELL * COLUMNS + spot.x() / CELL;
  }

  private static Spot spot(int cell) {
    return new Spot(cell % COLUMNS * CELL + CELL / 2, cell / COLUMNS * CELL + CELL / 2);
  }
}
