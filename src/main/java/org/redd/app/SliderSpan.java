package org.redd.app;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.table.WrittenDate;

/**
 * The part of a lever's range that its slider covers. A range such as 0 to a billion only guards
 * against slips, so the slider keeps near the default. Any value in the range can still be typed.
 */
record SliderSpan(double least, double most, double step) {
  private static final int YEARS_EACH_WAY = 30;
  private static final int TIMES_THE_DEFAULT = 4;
  private static final int FEWEST_STEPS = 40;

  /** With a default of 0 there is nothing to scale by. */
  private static final double REACH_FROM_ZERO = 100_000;

  static SliderSpan around(double value, @Nullable List<Double> range, String unit) {
    double least = range != null ? range.get(0) : value < 0 ? -Double.MAX_VALUE : 0;
    double most = range != null ? range.get(1) : Double.MAX_VALUE;
    if (unit.equals("year")) {
      return new SliderSpan(
          Math.max(least, value - YEARS_EACH_WAY), Math.min(most, value + YEARS_EACH_WAY), 1);
    }
    boolean whole = value == Math.rint(value) && most >= 50 && !unit.equals("ratio");
    double reach;
    if (value == 0) {
      reach = range == null ? 10 : Math.min(REACH_FROM_ZERO, Math.max(100, most / 100));
    } else if (most == 1 && value >= 0.05) {
      reach = 1;
    } else {
      reach = Math.max(whole ? 10 : 0, roundedUp(TIMES_THE_DEFAULT * Math.abs(value)));
    }
    double from = Math.max(least, -reach);
    double to = Math.min(most, reach);
    double step = to > from ? powerOfTenBelow((to - from) / FEWEST_STEPS) : 1;
    step = whole ? Math.max(1, step) : step;
    // A slider's stops are counted from its low end, and should be round numbers.
    return new SliderSpan(Math.min(to, (long) Math.ceil(from / step - 1e-9) * step), to, step);
  }

  static SliderSpan ofDays(@Nullable List<Double> range) {
    return range == null
        ? new SliderSpan(1, WrittenDate.DAYS, 1)
        : new SliderSpan(range.get(0), Math.min(WrittenDate.DAYS, range.get(1)), 1);
  }

  /** Up to one significant digit. */
  private static double roundedUp(double value) {
    double power = powerOfTenBelow(value);
    return Math.ceil(value / power) * power;
  }

  private static double powerOfTenBelow(double value) {
    return Math.pow(10, Math.floor(Math.log10(value)));
  }
}
