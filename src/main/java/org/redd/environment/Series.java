package org.redd.environment;

import java.util.function.IntToDoubleFunction;
import org.redd.scenario.value.YearSpan;

/** A rate's value in each year of the current trial. */
public final class Series {
  private final int firstYear;
  private final double[] values;
  private final boolean random;

  Series(YearSpan years, boolean random) {
    this.firstYear = years.first();
    this.values = new double[years.length()];
    this.random = random;
  }

  public double in(int year) {
    return values[year - firstYear];
  }

  /** Whether it differs between trials. */
  boolean isRandom() {
    return random;
  }

  void set(int year, double value) {
    values[year - firstYear] = value;
  }

  void fill(IntToDoubleFunction valueInYear) {
    for (int i = 0; i < values.length; i++) {
      values[i] = valueInYear.applyAsDouble(firstYear + i);
    }
  }
}
