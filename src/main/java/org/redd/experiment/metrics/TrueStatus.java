package org.redd.experiment.metrics;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.Model;
import org.redd.scenario.Quantity;
import org.redd.scenario.Unit;
import org.redd.scenario.stock.Ocean;
import org.redd.scenario.stock.StatusSettings;
import org.redd.scenario.stock.Stock;
import org.redd.status.SpawnerSeries;
import org.redd.status.Status;
import org.redd.status.StatusCriteria;
import org.redd.status.StatusRule;

/**
 * Judges a stock's rapid status from its true spawners, in each year of one trial after another.
 */
public final class TrueStatus {
  private final StatusSettings settings;
  private final Ocean ocean;
  private final StatusCriteria criteria;
  private final double[] earlier;
  private SpawnerSeries series;

  private TrueStatus(Stock stock, int firstYear) {
    settings = requireNonNull(stock.status());
    ocean = stock.ocean();
    criteria = settings.criteria();
    earlier = settings.countsBefore(firstYear);
    series = settings.seriesFrom(earlier, ocean);
  }

  /** Null unless the unit is a stock that says how it is judged. */
  public static @Nullable TrueStatus of(Unit unit, Model model) {
    Stock stock = unit.judgedStock(model.stocks());
    return stock == null ? null : new TrueStatus(stock, model.years().first());
  }

  public void beginTrial() {
    series = settings.seriesFrom(earlier, ocean);
  }

  /** The year has 1 for its zone and 0 for the others; nothing until there is a generation mean. */
  public void record(Trajectory trial, int year, double spawners) {
    series.add(spawners);
    StatusRule rule = criteria.decide(series.metrics());
    if (rule != StatusRule.NO_GENERATION_MEAN) {
      for (Status zone : Status.ZONES) {
        trial.set(Quantity.of(zone), year, rule.status() == zone ? 1 : 0);
      }
    }
  }
}
