package org.redd.scenario.agent;

import java.util.List;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Scale;

/**
 * A temperature or a flow on each day: a seasonal curve, a year's anomaly, daily noise and a trend.
 */
public record DailyValue(
    Place place,
    @Key("The mean in the middle of each month from January, or one value for the whole year")
        List<Double> byMonth,
    @Key(value = "The SD of a year's anomaly", range = Range.NOT_NEGATIVE, otherwise = "0")
        double yearSd,
    @Key(
            value = "The SD of a day's departure from its year",
            range = Range.NOT_NEGATIVE,
            otherwise = "0")
        double daySd,
    @Key(
            value = "The autocorrelation of those departures from day to day",
            range = Range.PROPORTION,
            otherwise = "0")
        double autocorrelation,
    @Key(
            value = "What is added by the last year, rising evenly from none in the first reported",
            range = Range.ANY,
            otherwise = "0")
        double trend,
    @Key(
            value = "A factor on every day's value",
            range = Range.NOT_NEGATIVE,
            scale = Scale.MULTIPLE,
            otherwise = "1")
        double factor) {

  private static final int MONTHS = 12;

  public DailyValue {
    if (byMonth.size() != 1 && byMonth.size() != MONTHS) {
      throw place
          .inside("byMonth")
          .error("give 12 values or one, not %s.".formatted(byMonth.size()));
    }
  }

  /** The seasonal curve on a day of the year: straight lines between the middles of the months. */
  public double seasonal(int day) {
    double months = (day - 0.5) * MONTHS / 365 - 0.5;
    int before = (int) Math.floor(months);
    double from = byMonth.get(Math.floorMod(before, byMonth.size()));
    double to = byMonth.get(Math.floorMod(before + 1, byMonth.size()));
    return from + (months - before) * (to - from);
  }
}
