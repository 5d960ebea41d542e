package org.redd.experiment;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import org.redd.scenario.Quantity;
import org.redd.scenario.YearSpan;

/** One unit's quantities in each year of one trial. */
final class Trajectory {
  private final int firstYear;
  private final Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);

  Trajectory(YearSpan years, Collection<Quantity> quantities) {
    firstYear = years.first();
    quantities.forEach(quantity -> values.put(quantity, new double[years.length()]));
  }

  double in(Quantity quantity, int year) {
    return requireNonNull(values.get(quantity))[year - firstYear];
  }

  /** The mean of the years that end with {@code year}. */
  double mean(Quantity quantity, int year, int length) {
    double sum = 0;
    for (int back = 0; back < length; back++) {
      sum += in(quantity, year - back);
    }
    return sum / length;
  }

  void set(Quantity quantity, int year, double value) {
    requireNonNull(values.get(quantity))[year - firstYear] = value;
  }
}
