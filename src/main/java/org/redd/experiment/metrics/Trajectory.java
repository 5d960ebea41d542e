package org.redd.experiment.metrics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Quantity;
import org.redd.scenario.value.YearSpan;

/** One unit's quantities in each year of one trial. */
public final class Trajectory {
  private final int firstYear;
  private final int years;

  /** By quantity, then year. A quantity gets its row when it first has a value. */
  private final double[] @Nullable [] values = new double[Quantity.ALL.size()][];

  public Trajectory(YearSpan years) {
    firstYear = years.first();
    this.years = years.length();
  }

  /** Whether the quantity has a value in any year. */
  public boolean has(Quantity quantity) {
    return values[quantity.ordinal()] != null;
  }

  public double in(Quantity quantity, int year) {
    double[] byYear = values[quantity.ordinal()];
    return byYear == null ? Double.NaN : byYear[year - firstYear];
  }

  /** The mean of the years that end with {@code year}. */
  public double mean(Quantity quantity, int year, int length) {
    double sum = 0;
    for (int back = 0; back < length; back++) {
      sum += in(quantity, year - back);
    }
    return sum / length;
  }

  /** Their geometric mean, which is 0 if any of them is. */
  public double geometricMean(Quantity quantity, int year, int length) {
    double logs = 0;
    for (int back = 0; back < length; back++) {
      logs += StrictMath.log(in(quantity, year - back));
    }
    return StrictMath.exp(logs / length);
  }

  public void set(Quantity quantity, int year, double value) {
    if (!Double.isNaN(value)) {
      double[] byYear = values[quantity.ordinal()];
      if (byYear == null) {
        byYear = new double[years];
        Arrays.fill(byYear, Double.NaN);
        values[quantity.ordinal()] = byYear;
      }
      byYear[year - firstYear] = value;
    }
  }
}
