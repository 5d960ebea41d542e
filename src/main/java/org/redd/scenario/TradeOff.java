package org.redd.scenario;

import java.util.List;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;

/** Two results that a lever pulls in opposite ways, for {@code redd run} to draw as a curve. */
public record TradeOff(
    Place place,
    @Key("The lever to move") String lever,
    @Key("The values to try, besides the run's own") List<Double> values,
    @Key("The result along the horizontal axis") Outcome gain,
    @Key("The result up the vertical axis") Outcome risk) {

  private static final int MOST_VALUES = 50;

  /** One row of summary.csv. */
  public record Outcome(
      Place place,
      @Key("A stock or group") String unit,
      @Key("One of its metrics") String metric) {}

  public TradeOff {
    long distinct = values.stream().distinct().count();
    if (distinct < 2 || distinct > MOST_VALUES) {
      throw place.inside("values").error("give from 2 to " + MOST_VALUES + " different values.");
    }
  }
}
