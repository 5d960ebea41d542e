package org.redd.report.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.sweep.SweepResult;
import org.redd.report.Figures;
import org.redd.report.MetricPercentiles;

/** One metric of one unit through a sweep. A lever may change its wording and its target. */
record SweptMetric(MetricPercentiles.MetricKey key, List<InCell> cells) {

  /** The metric in the cell with this index. */
  record InCell(int index, MetricPercentiles spread) {
    MetricResult metric() {
      return spread.metric();
    }
  }

  static List<SweptMetric> allOf(SweepResult result) {
    Map<MetricPercentiles.MetricKey, List<InCell>> byKey = new LinkedHashMap<>();
    for (int index = 0; index < result.cells().size(); index++) {
      for (MetricPercentiles spread : MetricPercentiles.fold(result.cells().get(index).metrics())) {
        byKey
            .computeIfAbsent(
                MetricPercentiles.MetricKey.of(spread.metric()), key -> new ArrayList<>())
            .add(new InCell(index, spread));
      }
    }
    return byKey.entrySet().stream()
        .map(entry -> new SweptMetric(entry.getKey(), entry.getValue()))
        .toList();
  }

  MetricResult first() {
    return cells.get(0).metric();
  }

  /** The description all cells share, or the metric's name if they share none. */
  String description() {
    String description = first().description();
    return cells.stream().allMatch(cell -> cell.metric().description().equals(description))
        ? description
        : "the metric " + key.metric();
  }

  /** The target all cells share, in words; empty if there is none or it varies. */
  String target() {
    return cells.stream().map(cell -> cell.metric().target()).distinct().count() == 1
        ? Figures.target(first())
        : "";
  }
}
