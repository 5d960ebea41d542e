package org.redd.scenario;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.YearSpan;

/** Keeps a metric of status off the years that have none, which would pass for "not red". */
record StatusYears(Model.Years years, Map<String, Stock> stocks, List<Unit> units) {
  /** The metrics, each of status starting no sooner than its stocks are sure to have one. */
  Map<String, Metric> applyTo(Map<String, Metric> metrics) {
    Map<String, Metric> started = new LinkedHashMap<>();
    metrics.forEach(
        (name, metric) ->
            started.put(
                name, metric.quantities().anyMatch(Quantity::isStatus) ? start(metric) : metric));
    return Collections.unmodifiableMap(started);
  }

  private int firstSureYear(Stock stock) {
    return Objects.requireNonNull(stock.status()).firstSureYear(years.first(), stock.ocean());
  }

  private Metric start(Metric metric) {
    int first =
        metric.yearsBack()
            + units.stream()
                .filter(metric::covers)
                .map(unit -> unit.judgedStock(stocks))
                .filter(Objects::nonNull)
                .mapToInt(this::firstSureYear)
                .max()
                .orElseThrow(
                    () ->
                        metric
                            .place()
                            .error(
                                "nothing that it measures has a status. Give a stock one, such as \"status\": {\"generation\": 4}."));
    YearSpan measured = metric.years(years);
    if (first > measured.last() || (metric.from() != null && first > metric.from())) {
      throw metric
          .place()
          .error(
              ("it measures %s, but there are too few years to be sure of a status before %s. Measure later"
                      + " years, or give the stock's \"status\" its \"earlier\" counts or its benchmarks.")
                  .formatted(measured, first));
    }
    return first > measured.first() ? metric.startingIn(first) : metric;
  }
}
