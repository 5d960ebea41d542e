package org.redd.report.status;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import org.redd.fit.data.SpawnerColumns.StockCounts;
import org.redd.fit.data.SpawnerColumns.YearCount;
import org.redd.status.SpawnerSeries;
import org.redd.status.StatusCriteria;
import org.redd.status.StatusMetrics;
import org.redd.status.StatusRule;
import org.redd.status.TrendMethod;

/**
 * One stock's status in each year from its first count to its last.
 *
 * @param alternates whether its fish come only in every second year, as pink salmon's may
 */
record StockStatus(String name, List<Judged> years, boolean alternates) {
  /** Fewer years with fish could be all odd or all even by chance, unless the stock is pink. */
  private static final int LEAST_ALTERNATING = 6;

  private static final YearCount GAP = new YearCount(Double.NaN, Double.NaN);

  /** One year. Its spawners are NaN if it has no count. */
  record Judged(int year, double spawners, StatusMetrics metrics, StatusRule rule) {}

  static StockStatus of(StockCounts counts, TrendMethod method, StatusCriteria criteria) {
    NavigableMap<Integer, YearCount> byYear = counts.byYear();
    List<Integer> withFish =
        byYear.keySet().stream()
            .filter(year -> byYear.getOrDefault(year, GAP).spawners() > 0)
            .toList();
    boolean alternates =
        withFish.size() >= (method.generation() == 2 ? 2 : LEAST_ALTERNATING)
            && withFish.stream().allMatch(year -> (year - withFish.get(0)) % 2 == 0);
    SpawnerSeries series = new SpawnerSeries(method);
    List<Judged> years = new ArrayList<>();
    for (int year = byYear.firstKey(); year <= byYear.lastKey(); year++) {
      // The zeros between a stock's runs are not failures of it.
      boolean offYear = alternates && (year - withFish.get(0)) % 2 != 0;
      YearCount count = offYear ? GAP : byYear.getOrDefault(year, GAP);
      series.add(count.spawners(), count.forTrend());
      StatusMetrics metrics = series.metrics();
      years.add(new Judged(year, count.spawners(), metrics, criteria.decide(metrics)));
    }
    return new StockStatus(counts.name(), years, alternates);
  }

  /** Whether its counts are small and not whole, as they are in thousands or millions. */
  boolean looksScaled() {
    return years.stream().noneMatch(year -> year.spawners() >= StatusCriteria.FEW_SPAWNERS)
        && years.stream().anyMatch(year -> year.spawners() % 1 > 0);
  }

  Judged latest() {
    return years.get(years.size() - 1);
  }
}
