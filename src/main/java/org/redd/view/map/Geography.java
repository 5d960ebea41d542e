package org.redd.view.map;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.redd.scenario.value.Place;
import org.redd.view.map.HabitatMap.Kind;

/**
 * Where a stock's places are in the picture. A map needs only a lake: the rest is made up if
 * absent.
 *
 * @param outlet from a spot in the lake to a spot in the sea
 * @param beaches the stock's, in its order; one unnamed beach if it has none
 * @param madeUp whether any place is not from the map
 */
public record Geography(
    HabitatMap map,
    WaterGrid lake,
    WaterGrid sea,
    List<Spot> outlet,
    List<List<Spot>> streams,
    List<Spot> beaches,
    Rectangle hatchery,
    Spot fishery,
    boolean madeUp) {

  private static final int SEA_WIDTH = 260;
  private static final int TANK_WIDTH = 150;
  private static final int TANK_HEIGHT = 84;

  public static Geography of(HabitatMap map, List<String> beachNames) {
    boolean hasSea = !map.all(Kind.OCEAN).isEmpty();
    Rectangle area = new Rectangle(Picture.MAP);
    if (!hasSea) {
      area.x += SEA_WIDTH;
      area.width -= SEA_WIDTH;
    }
    Projection projection = new Projection(map, area);
    WaterGrid lake = water(map, Kind.LAKE, projection.lines(Kind.LAKE));
    WaterGrid sea =
        water(map, Kind.OCEAN, hasSea ? projection.lines(Kind.OCEAN) : List.of(coast()));
    List<Spot> outlet = outlet(projection.lines(Kind.OUTLET), lake, sea);
    List<List<Spot>> fishery = projection.lines(Kind.FISHERY);
    List<List<Spot>> hatchery = projection.lines(Kind.HATCHERY);
    BeachSites beaches = BeachSites.of(map, projection, lake, outlet.get(0), beachNames);
    Spot fishing =
        fishery.isEmpty() ? outlet.get(outlet.size() - 1).plus(-90, 0) : fishery.get(0).get(0);
    return new Geography(
        map,
        lake,
        sea,
        outlet,
        projection.lines(Kind.STREAM),
        beaches.spots(),
        tank(hatchery.isEmpty() ? dryLand(lake, sea, outlet) : hatchery.get(0).get(0)),
        fishing.nearest(sea.spots()),
        beaches.madeUp()
            || !hasSea
            || fishery.isEmpty()
            || hatchery.isEmpty()
            || map.all(Kind.OUTLET).isEmpty());
  }

  public Spot hatcheryCentre() {
    return Spot.at(hatchery.getCenterX(), hatchery.getCenterY());
  }

  /** Where the hatchery's fish enter and leave the lake. */
  public Spot landing() {
    return hatcheryCentre().nearest(lake.spots());
  }

  private static WaterGrid water(HabitatMap map, Kind kind, List<List<Spot>> shores) {
    WaterGrid water = new WaterGrid(shores);
    if (water.spots().size() < 20) {
      throw new Place(map.source(), "")
          .error(
              "too little of the %s shows to hold fish. Check its outline, or frame the map with a \"bbox\"."
                  .formatted(kind));
    }
    return water;
  }

  /** A sea along the left edge. */
  private static List<Spot> coast() {
    List<Spot> coast = new ArrayList<>(List.of(new Spot(-9, Picture.HEIGHT), new Spot(-9, 0)));
    for (int y = 0; y <= Picture.HEIGHT; y += 10) {
      coast.add(Spot.at(SEA_WIDTH - 20 + 18 * Math.sin(y / 70.0), y));
    }
    return coast;
  }

  private static List<Spot> outlet(List<List<Spot>> drawn, WaterGrid lake, WaterGrid sea) {
    List<Spot> line = new ArrayList<>(drawn.stream().flatMap(List::stream).toList());
    if (line.isEmpty()) {
      Spot inLake = lake.spots().get(lake.spots().size() / 2);
      line.add(inLake.nearest(sea.spots()).nearest(lake.spots()));
    }
    Spot last = line.get(line.size() - 1);
    if (gap(last, lake) < gap(line.get(0), lake)) {
      Collections.reverse(line);
    }
    line.add(0, line.get(0).nearest(lake.spots()));
    line.add(line.get(line.size() - 1).nearest(sea.spots()));
    return line;
  }

  private static double gap(Spot spot, WaterGrid water) {
    return spot.distance(spot.nearest(water.spots()));
  }

  /** The place, of a coarse grid, that is nearest to a tank's width from any water. */
  private static Spot dryLand(WaterGrid lake, WaterGrid sea, List<Spot> outlet) {
    ToDoubleFunction<Spot> toWater =
        spot -> Math.min(gap(spot, lake), spot.distance(spot.nearest(outlet)));
    return IntStream.range(0, 8 * 5)
        .mapToObj(i -> new Spot(Picture.MAP.width - 120 - i % 8 * 100, 200 + i / 8 * 130))
        .filter(spot -> gap(spot, sea) > TANK_WIDTH)
        .min(Comparator.comparingDouble(spot -> Math.abs(toWater.applyAsDouble(spot) - TANK_WIDTH)))
        .orElse(new Spot(Picture.MAP.width, 0));
  }

  /** The tank around a point, moved if need be to stay in the picture with its label. */
  private static Rectangle tank(Spot centre) {
    int x =
        Math.max(10, Math.min(Picture.MAP.width - TANK_WIDTH - 10, centre.x() - TANK_WIDTH / 2));
    int lowest = Picture.MAP.y + Picture.MAP.height - TANK_HEIGHT - 10;
    int y = Math.max(Picture.MAP.y + 40, Math.min(lowest, centre.y() - TANK_HEIGHT / 2));
    return new Rectangle(x, y, TANK_WIDTH, TANK_HEIGHT);
  }
}
