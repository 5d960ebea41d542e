package org.redd.lifecycle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.redd.environment.Environment;
import org.redd.environment.Series;
import org.redd.scenario.stock.FreshwaterStage;
import org.redd.scenario.stock.FreshwaterStage.Period;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.YearSpan;

/** The stages of one period of life, joined into one curve for each year. */
public final class StageChain {
  private final List<IntFunction<BevertonHolt>> stages;

  private StageChain(List<IntFunction<BevertonHolt>> stages) {
    this.stages = stages;
  }

  /** Null if the stock has no stage in the period. */
  public static @Nullable StageChain of(Stock stock, Period period, Environment environment) {
    List<IntFunction<BevertonHolt>> stages = new ArrayList<>();
    for (FreshwaterStage stage : stock.stages().values()) {
      if (stage.of() == period) {
        stages.add(curves(stock, stage, environment));
      }
    }
    return stages.isEmpty() ? null : new StageChain(stages);
  }

  /** The years in which a stage's rates are read. */
  public static YearSpan yearsOf(Stock stock, FreshwaterStage stage, Environment environment) {
    return stage.of() == Period.ADULTS
        ? environment.years()
        : environment.springs().earlier(stage.lag(stock.lake()));
  }

  /** One stage's curve, by the year in which its period ends. */
  private static IntFunction<BevertonHolt> curves(
      Stock stock, FreshwaterStage stage, Environment environment) {
    int lag = stage.lag(stock.lake());
    YearSpan span = yearsOf(stock, stage, environment);
    Series productivity = environment.series(stage.productivity(), span);
    Series capacity = stage.capacity() == null ? null : environment.series(stage.capacity(), span);
    return end -> {
      int year = end - lag;
      boolean changed = year >= environment.reported().first();
      double p = Math.min(1, productivity.in(year) * (changed ? stage.productivityFactor() : 1));
      return capacity == null
          ? BevertonHolt.unlimited(p)
          : new BevertonHolt(p, capacity.in(year) * (changed ? stage.capacityFactor() : 1));
    };
  }

  /** The curve of the fish whose period ends in a year. */
  public BevertonHolt in(int year) {
    BevertonHolt chain = BevertonHolt.NO_LOSS;
    for (IntFunction<BevertonHolt> stage : stages) {
      chain = chain.then(stage.apply(year));
    }
    return chain;
  }
}
