package org.redd.report.status;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.OutputRequest;
import org.redd.report.output.Progress;
import org.redd.report.output.ResultFolder;
import org.redd.report.output.ResultKind;
import org.redd.report.status.StockStatus.Judged;
import org.redd.table.CsvWriter;

/** Judges each stock in each year, and writes status.csv and the report. */
public final class StatusJob {
  private static final List<String> HEADER =
      List.of("stock", "year", "generation_mean", "long_trend", "percent_change", "status", "rule");

  private StatusJob() {}

  public static JobOutcome run(StatusRecord asked, OutputRequest output, Progress progress) {
    StatusAssessment result = StatusAssessment.of(asked.data(), asked.options());
    List<String> answer = new ArrayList<>();
    for (StockStatus stock : result.stocks()) {
      answer.add(
          StatusText.verdict(result, stock) + " " + StatusText.evidence(stock, asked.options()));
    }
    answer.add(String.join(" ", StatusText.reading(result)));
    try (ResultFolder folder =
        output.sparingOtherKinds().open(ResultKind.STATUS, "status", List.of(), progress)) {
      write(folder.file("status.csv"), result.stocks());
      return JobOutcome.publish(
          folder, asked.json(), StatusReport.html(result), answer, StatusText.caveats(result));
    }
  }

  private static void write(Path file, List<StockStatus> stocks) {
    try (CsvWriter csv = new CsvWriter(file, HEADER)) {
      for (StockStatus stock : stocks) {
        for (Judged year : stock.years()) {
          csv.text(stock.name())
              .whole(year.year())
              .number(year.metrics().generationMean())
              .number(year.metrics().longTrend())
              .number(year.metrics().percentChange())
              .text(year.rule().status().toString())
              .text(year.rule().text())
              .endRow();
        }
      }
    }
  }
}
