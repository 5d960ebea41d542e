package org.redd.report.compare;

import java.util.List;
import org.redd.experiment.compare.Comparison;
import org.redd.experiment.compare.ComparisonResult;
import org.redd.report.JobRequest;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.Progress;
import org.redd.report.output.ResultFolder;
import org.redd.report.output.ResultKind;

/** Runs the resolutions on the same environments, and writes what each adds. */
public final class CompareJob {
  private CompareJob() {}

  public static JobOutcome run(JobRequest request, Progress progress) {
    Comparison comparison = new Comparison(request.scenario(), request.options());
    try (ResultFolder folder = request.open(ResultKind.COMPARE, List.of(), progress)) {
      ComparisonResult result =
          progress.of("Trials", comparison.totalTrials(), comparison::execute);
      ComparisonTables.write(folder, result);
      return JobOutcome.publish(
          folder,
          request.runJson(ResultKind.COMPARE),
          ComparisonReport.html(result),
          ComparisonAnswer.of(result),
          result.run().synopsis().caveats());
    }
  }
}
