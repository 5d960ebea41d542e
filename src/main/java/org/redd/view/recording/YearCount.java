package org.redd.view.recording;

import java.util.List;
import org.redd.experiment.metrics.Quantities;
import org.redd.scenario.Quantity;
import org.redd.scenario.stock.StockType;

/**
 * A year's figures, as years.csv defines them.
 *
 * @param spawnersByType in the order of {@link StockType}
 * @param smolts NaN where the model has none, as in the first year, which has no spring
 */
public record YearCount(int year, List<Double> spawnersByType, double smolts, double caught) {
  static YearCount read(int year, Calendar calendar, Quantities quantities) {
    return new YearCount(
        year,
        List.of(StockType.values()).stream().map(type -> quantities.read(spawners(type))).toList(),
        year == calendar.firstYear() ? Double.NaN : quantities.read(Quantity.SMOLTS),
        quantities.read(Quantity.CATCH));
  }

  public double spawners() {
    return spawnersByType.stream().mapToDouble(Double::doubleValue).sum();
  }

  private static Quantity spawners(StockType type) {
    return switch (type) {
      case WILD -> Quantity.WILD_SPAWNERS;
      case UNCLIPPED -> Quantity.UNCLIPPED_SPAWNERS;
      case HATCHERY -> Quantity.HATCHERY_SPAWNERS;
    };
  }
}
