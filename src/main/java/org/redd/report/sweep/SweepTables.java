package org.redd.report.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.sweep.StudyResult;
import org.redd.experiment.sweep.SweepResult;
import org.redd.report.ResultTables;
import org.redd.report.TargetStatus;
import org.redd.report.output.ResultFolder;
import org.redd.table.CsvWriter;

/** Writes the tables of a sweep. */
public final class SweepTables {
  private SweepTables() {}

  /** Writes sweep.csv, and weighted.csv and prescriptions.csv where the study calls for them. */
  public static void study(ResultFolder folder, StudyResult result) {
    sweep(folder.file("sweep.csv"), result.raw());
    if (result.isWeighted()) {
      sweep(folder.file("weighted.csv"), result.weighted());
    }
    if (result.strategyAxis() >= 0) {
      prescriptions(folder.file("prescriptions.csv"), result);
    }
  }

  private static void prescriptions(Path file, StudyResult result) {
    List<String> header =
        new ArrayList<>(result.weighted().axes().stream().map(SweepResult.Axis::lever).toList());
    header.remove(result.strategyAxis());
    header.addAll(List.of("unit", "metric", "met", "too_close", "missed", "no_value"));
    try (CsvWriter csv = new CsvWriter(file, header)) {
      for (Prescription box : Prescription.allOf(result)) {
        box.setting().forEach(csv::text);
        csv.text(box.key().unit()).text(box.key().metric());
        Stream.of(
                TargetStatus.MET,
                TargetStatus.TOO_CLOSE,
                TargetStatus.MISSED,
                TargetStatus.NO_VALUE)
            .forEach(standing -> csv.text(String.join("; ", box.strategies(standing))));
        csv.endRow();
      }
    }
  }

  public static void sweep(Path file, SweepResult result) {
    List<String> header =
        Stream.concat(
                result.axes().stream().map(SweepResult.Axis::lever),
                ResultTables.SUMMARY_COLUMNS.stream())
            .toList();
    try (CsvWriter csv = new CsvWriter(file, header)) {
      for (SweepResult.Cell cell : result.cells()) {
        for (MetricResult metric : cell.metrics()) {
          cell.values().forEach(csv::text);
          ResultTables.endWithMetric(csv, metric);
        }
      }
    }
  }
}
