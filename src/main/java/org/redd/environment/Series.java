package org.redd.environment;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import org.redd.scenario.value.YearSpan;

/** A rate's value in each year of the current trial. */
public final class Series {
  private final int firstYear;
  private final double[] values;
  private final Varies varies;

  private IntToDoubleFunction source = year -> Double.NaN;

  Series(YearSpan years, Varies varies) {
    this.firstYear = years.first();
    this.values = new double[years.length()];
    this.varies = varies;
  }

  public double in(int year) {
    return values[year - firstYear];
  }

  /** Whether it differs between trials. */
  boolean isRandom() {
    return varies != Varies.NEVER;
  }

  Varies varies() {
    return varies;
  }

  /** Whether any year of any trial may pass a test. */
  boolean mayBe(DoublePredicate test) {
    return isRandom() || Arrays.stream(values).anyMatch(test);
  }

  void set(int year, double value) {
    values[year - firstYear] = value;
  }

  /** Works out one year's value again, if the series has that year. */
  void refill(int year) {
    if (year >= firstYear && year < firstYear + values.length) {
      values[year - firstYear] = source.applyAsDouble(year);
    }
  }

  void fill(IntToDoubleFunction valueInYear) {
    source = valueInYear;
    for (int i = 0; i < values.length; i++) {
      values[i] = valueInYear.applyAsDouble(firstYear + i);
    }
  }
}
