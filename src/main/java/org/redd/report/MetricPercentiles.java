package org.redd.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.metrics.MetricResult;

/** A metric with its percentiles over trials: the metrics named like it plus P20 and P80. */
public record MetricPercentiles(
    MetricResult metric, @Nullable MetricResult p20, @Nullable MetricResult p80) {

  /** What tells one metric result from the others of a run. */
  public record MetricKey(String unit, String metric) {
    public static MetricKey of(MetricResult result) {
      return new MetricKey(result.unit(), result.metric());
    }
  }

  /** Folds percentiles into their parents. One with a target stays, as it sways the verdict. */
  public static List<MetricPercentiles> fold(List<MetricResult> metrics) {
    Map<MetricKey, MetricResult> byKey = new HashMap<>();
    metrics.forEach(metric -> byKey.put(MetricKey.of(metric), metric));
    List<MetricPercentiles> spreads = new ArrayList<>();
    for (MetricResult metric : metrics) {
      String unit = metric.unit();
      String name = metric.metric();
      boolean percentile =
          (name.endsWith("P20") || name.endsWith("P80"))
              && byKey.containsKey(new MetricKey(unit, name.substring(0, name.length() - 3)));
      if (!percentile || metric.target() != null) {
        spreads.add(
            new MetricPercentiles(
                metric,
                byKey.get(new MetricKey(unit, name + "P20")),
                byKey.get(new MetricKey(unit, name + "P80"))));
      }
    }
    return spreads;
  }

  static List<MetricResult> parents(List<MetricResult> metrics) {
    return fold(metrics).stream().map(MetricPercentiles::metric).toList();
  }

  /** Such as {@code 40% to 90%}; empty when the metric has no percentiles. */
  public String text() {
    return p20 == null && p80 == null ? "" : figure(p20) + " to " + figure(p80);
  }

  private static String figure(@Nullable MetricResult percentile) {
    return percentile == null ? "no value" : Figures.value(percentile);
  }
}
