package org.redd.lifecycle.lake;

import org.redd.environment.DailySeries;
import org.redd.scenario.agent.Timing;

/**
 * One year's running sums of degrees in the river and the lake, so that any stay costs the same.
 */
final class DegreeDays {
  private static final int END = Timing.LAST_DAY + 1;

  private final double above;
  private final int daysInRiver;

  /** The sum over the days before each day. */
  private final double[] riverBefore = new double[END + 1];

  private final double[] lakeBefore = new double[END + 1];

  DegreeDays(double above, int daysInRiver) {
    this.above = above;
    this.daysInRiver = daysInRiver;
  }

  void read(DailySeries river, DailySeries lake, int year) {
    for (int day = 1; day < END; day++) {
      riverBefore[day + 1] = riverBefore[day] + Math.max(0, river.on(year, day) - above);
      lakeBefore[day + 1] = lakeBefore[day] + Math.max(0, lake.on(year, day) - above);
    }
  }

  /** From entering the river to the start of a later day. */
  double between(int riverDay, int day) {
    int until = Math.min(day, END);
    int lakeDay = Math.min(until, riverDay + daysInRiver);
    return riverBefore[lakeDay] - riverBefore[riverDay] + lakeBefore[until] - lakeBefore[lakeDay];
  }
}
