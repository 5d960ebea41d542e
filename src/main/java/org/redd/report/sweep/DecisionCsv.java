package org.redd.report.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.sweep.StudyResult;
import org.redd.experiment.sweep.SweepResult;
import org.redd.report.TargetStatus;
import org.redd.report.output.ResultFolder;
import org.redd.table.CsvWriter;

/** Writes decisions.csv: a row for each strategy and indicator of each decision table. */
public final class DecisionCsv {
  /** As in sweep.csv, so that the two agree to the digit. */
  private static final int DIGITS = 9;

  private DecisionCsv() {}

  /** Writes nothing unless the study names an axis to choose along. */
  public static void write(ResultFolder folder, StudyResult result, DecisionBasis basis) {
    if (result.strategyAxis() < 0) {
      return;
    }
    List<String> header =
        new ArrayList<>(result.weighted().axes().stream().map(SweepResult.Axis::lever).toList());
    header.add(header.remove(result.strategyAxis()));
    header.addAll(
        List.of("unit", "metric", "estimate", "lower", "upper", "better", "rank", "target"));
    try (CsvWriter csv = new CsvWriter(folder.file("decisions.csv"), header)) {
      for (DecisionTable table : DecisionTable.allOf(result, basis)) {
        for (DecisionTable.Indicator indicator : table.indicators()) {
          for (DecisionTable.Entry entry : indicator.entries()) {
            table.setting().forEach(csv::text);
            endRow(csv, indicator, entry);
          }
        }
      }
    }
  }

  private static void endRow(
      CsvWriter csv, DecisionTable.Indicator indicator, DecisionTable.Entry entry) {
    Estimate estimate = entry.metric().estimate();
    TargetStatus standing = TargetStatus.of(entry.metric());
    csv.text(entry.strategy()).text(indicator.key().unit()).text(indicator.key().metric());
    csv.number(estimate.value(), DIGITS)
        .number(estimate.lower(), DIGITS)
        .number(estimate.upper(), DIGITS)
        .text(word(indicator.better()))
        .number(entry.rank() == DecisionRanks.UNRANKED ? Double.NaN : entry.rank(), DIGITS)
        .text(standing == TargetStatus.NO_TARGET ? "" : word(standing))
        .endRow();
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
