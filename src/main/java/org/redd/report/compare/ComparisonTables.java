package org.redd.report.compare;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.redd.experiment.compare.ComparisonResult;
import org.redd.experiment.compare.ComparisonResult.Cell;
import org.redd.experiment.metrics.AdultSummary;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.MetricResult;
import org.redd.report.ResultTables;
import org.redd.report.output.ResultFolder;
import org.redd.scenario.study.Study;
import org.redd.table.CsvWriter;

/** Writes the tables of {@code redd compare}. Each starts with a column for each varied lever. */
final class ComparisonTables {

  static final String UNMATED = "unmated.csv";

  private ComparisonTables() {}

  static void write(ResultFolder folder, ComparisonResult result, boolean hasUnmated) {
    Tables tables = new Tables(folder, result);
    tables.write(
        "compare.csv", "resolution,unit,metric,estimate,lower,upper", ComparisonTables::levels);
    tables.write(
        "differences.csv",
        "resolution,minus,unit,metric,difference,lower,upper",
        ComparisonTables::differences);
    tables.write(
        "risk.csv",
        "unit,metric,source,added,lower,upper,cumulative,cumulative_lower,cumulative_upper",
        ComparisonTables::risks);
    tables.write(
        "variance.csv",
        "unit,metric,source,share,lower,upper,variance,variance_lower,variance_upper",
        ComparisonTables::variances);
    tables.write(
        "extinction.csv",
        "resolution,unit,year,line,extinct,lower,upper,line_empty,line_empty_lower,line_empty_upper",
        ComparisonTables::extinctions);
    if (hasUnmated) {
      tables.write(
          UNMATED,
          "unit,spawners_from,spawners_to,years,unmated,lower,upper",
          ComparisonTables::unmated);
    }
  }

  private record Tables(ResultFolder folder, ComparisonResult result) {
    void write(String file, String columns, BiConsumer<Cell, RowWriter> rows) {
      List<String> levers = result.study().axes().stream().map(Study.Axis::name).toList();
      try (CsvWriter csv = ResultTables.open(folder.file(file), levers, columns)) {
        result.cells().forEach(cell -> rows.accept(cell, new RowWriter(csv, cell.values())));
      }
    }
  }

  private record RowWriter(CsvWriter csv, List<String> levers) {
    void add(List<Object> labels, Estimate... estimates) {
      levers.forEach(csv::text);
      labels.forEach(label -> csv.text(label.toString()));
      Stream.of(estimates).forEach(each -> ResultTables.estimate(csv, each));
      csv.endRow();
    }
  }

  private static void levels(Cell cell, RowWriter rows) {
    for (ComparisonResult.AtLevel at : cell.levels()) {
      for (MetricResult metric : at.metrics()) {
        rows.add(List.of(at.level(), metric.unit(), metric.metric()), metric.estimate());
      }
    }
  }

  private static void differences(Cell cell, RowWriter rows) {
    for (ComparisonResult.Difference pair : cell.differences()) {
      MetricResult change = pair.change();
      rows.add(
          List.of(pair.level(), pair.minus(), change.unit(), change.metric()), change.estimate());
    }
  }

  private static void risks(Cell cell, RowWriter rows) {
    for (ComparisonResult.Risk risk : cell.risks()) {
      for (ComparisonResult.Step step : risk.steps()) {
        rows.add(
            List.of(risk.whole().unit(), risk.whole().metric(), step.source()),
            step.added(),
            step.cumulative());
      }
    }
  }

  private static void variances(Cell cell, RowWriter rows) {
    for (ComparisonResult.Variance variance : cell.variances()) {
      for (ComparisonResult.Part part : variance.parts()) {
        rows.add(
            List.of(variance.unit(), variance.metric(), part.source()),
            part.share(),
            part.variance());
      }
    }
  }

  private static void unmated(Cell cell, RowWriter rows) {
    for (AdultSummary stock : cell.adults()) {
      for (AdultSummary.Unmated size : stock.unmated()) {
        rows.add(List.of(stock.unit(), size.fewest(), size.most(), size.years()), size.share());
      }
    }
  }

  private static void extinctions(Cell cell, RowWriter rows) {
    for (ComparisonResult.AtLevel at : cell.levels()) {
      for (ComparisonResult.Extinction unit : at.extinctions()) {
        for (ComparisonResult.Year year : unit.years()) {
          rows.add(
              List.of(at.level(), unit.unit(), year.year(), year.line()),
              year.extinct(),
              year.lineEmpty());
        }
      }
    }
  }
}
