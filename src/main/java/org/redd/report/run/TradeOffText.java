package org.redd.report.run;

import java.nio.file.Path;
import java.util.List;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.run.TradeOffSweep.Point;
import org.redd.experiment.run.TradeOffSweep.TradeOffCurve;
import org.redd.report.Figures;
import org.redd.report.ResultTables;
import org.redd.table.CsvWriter;
import org.redd.text.Numbers;

/** A trade-off in sentences, as tradeoff.csv, and as {@code run/tradeoff.js} reads it. */
final class TradeOffText {

  private TradeOffText() {}

  record Chart(String lever, String meaning, Axis gain, Axis risk, List<Marker> marks) {}

  record Axis(String name, String description, MetricResult.ValueKind scale) {}

  record Marker(String value, boolean own, Reading gain, Reading risk) {}

  record Reading(Estimate estimate, String value, String interval) {}

  static List<String> answer(TradeOffCurve curve) {
    Point own = curve.points().stream().filter(Point::own).findFirst().orElseThrow();
    Point first = curve.points().get(0);
    Point last = curve.points().get(curve.points().size() - 1);
    return List.of(
        "At %s %s, %s is %s and %s is %s."
            .formatted(
                curve.lever().name(),
                Numbers.plain(own.value()),
                name(own.gain()),
                Figures.value(own.gain()),
                name(own.risk()),
                Figures.value(own.risk())),
        "At %s they are %s; at %s, %s. The report draws the trade-off between."
            .formatted(
                Numbers.plain(first.value()),
                pair(first),
                Numbers.plain(last.value()),
                pair(last)));
  }

  static Chart chart(TradeOffCurve curve) {
    Point any = curve.points().get(0);
    return new Chart(
        curve.lever().name(),
        curve.lever().meaning(),
        axis(any.gain()),
        axis(any.risk()),
        curve.points().stream()
            .map(
                at ->
                    new Marker(
                        Numbers.plain(at.value()), at.own(), read(at.gain()), read(at.risk())))
            .toList());
  }

  static void write(Path file, TradeOffCurve curve) {
    List<String> lever = List.of(curve.lever().name());
    try (CsvWriter csv = ResultTables.open(file, lever, "this_run," + ResultTables.METRIC)) {
      for (Point point : curve.points()) {
        for (MetricResult metric : List.of(point.gain(), point.risk())) {

          csv.number(point.value()).text(point.own() ? "TRUE" : "FALSE");
          ResultTables.metric(csv, metric).endRow();
        }
      }
    }
  }

  private static String name(MetricResult metric) {
    return metric.metric() + " for " + metric.unit();
  }

  private static String pair(Point point) {
    return Figures.value(point.gain()) + " and " + Figures.value(point.risk());
  }

  private static Axis axis(MetricResult metric) {
    return new Axis(name(metric), metric.description(), metric.scale());
  }

  private static Reading read(MetricResult metric) {
    return new Reading(metric.estimate(), Figures.value(metric), Figures.interval(metric));
  }
}
