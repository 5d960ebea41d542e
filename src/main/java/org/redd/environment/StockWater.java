package org.redd.environment;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.agent.Water;

/**
 * The daily water of one stock in the current trial. Each part is null unless the scenario has it.
 */
public record StockWater(
    @Nullable DailySeries river,
    @Nullable DailySeries lake,
    @Nullable DailySeries gravel,
    @Nullable DailySeries flow) {

  public static StockWater of(Water water, Environment environment) {
    return new StockWater(
        water.river() == null ? null : environment.temperature(water.river()),
        water.lake() == null ? null : environment.temperature(water.lake()),
        water.gravel() == null ? null : environment.temperature(water.gravel()),
        water.flow() == null ? null : environment.flow(water.flow()));
  }
}
