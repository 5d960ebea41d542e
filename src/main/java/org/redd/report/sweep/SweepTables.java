package org.redd.report.sweep;

import static org.redd.report.ResultTables.METRIC;
import static org.redd.report.ResultTables.metric;
import static org.redd.report.ResultTables.row;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.redd.experiment.sweep.StudyResult;
import org.redd.experiment.sweep.SweepResult;
import org.redd.report.ResultTables;
import org.redd.report.TargetStatus;
import org.redd.report.output.ResultFolder;
import org.redd.table.CsvWriter;

/** Writes the tables of a sweep. */
public final class SweepTables {
  private SweepTables() {}

  /** Writes sweep.csv, and the tables of beliefs and strategies where the study has them. */
  public static void study(ResultFolder folder, StudyResult result, DecisionBasis basis) {
    sweep(folder.file("sweep.csv"), result.raw());
    if (result.isWeighted()) {
      sweep(folder.file("weighted.csv"), result.weighted());
    }
    if (result.strategyAxis() >= 0) {
      prescriptions(folder.file("prescriptions.csv"), result);
      decisions(folder.file("decisions.csv"), result, basis);
    }
  }

  public static void sweep(Path file, SweepResult result) {
    try (CsvWriter csv = ResultTables.open(file, levers(result), METRIC)) {
      for (SweepResult.Cell cell : result.cells()) {
        cell.metrics().forEach(each -> metric(row(csv, cell.values()), each).endRow());
      }
    }
  }

  private static void prescriptions(Path file, StudyResult result) {
    List<String> levers = new ArrayList<>(levers(result.weighted()));
    levers.remove(result.strategyAxis());
    try (CsvWriter csv =
        ResultTables.open(file, levers, "unit,metric,met,too_close,missed,no_value")) {
      for (Prescription box : Prescription.allOf(result)) {
        row(csv, box.setting()).text(box.key().unit()).text(box.key().metric());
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

  /** A row for each strategy and indicator of each decision table. */
  private static void decisions(Path file, StudyResult result, DecisionBasis basis) {
    List<String> levers = new ArrayList<>(levers(result.weighted()));
    levers.add(levers.remove(result.strategyAxis()));
    try (CsvWriter csv = ResultTables.open(file, levers, METRIC + ",better,rank,target")) {
      for (DecisionTable table : DecisionTable.allOf(result, basis)) {
        for (DecisionTable.Indicator indicator : table.indicators()) {
          for (DecisionTable.Entry entry : indicator.entries()) {
            TargetStatus standing = TargetStatus.of(entry.metric());
            metric(row(csv, table.setting()).text(entry.strategy()), entry.metric())
                .text(word(indicator.better()))
                .number(entry.rank() == DecisionRanks.UNRANKED ? Double.NaN : entry.rank())
                .text(standing == TargetStatus.NO_TARGET ? "" : word(standing))
                .endRow();
          }
        }
      }
    }
  }

  private static List<String> levers(SweepResult result) {
    return result.axes().stream().map(SweepResult.Axis::lever).toList();
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
