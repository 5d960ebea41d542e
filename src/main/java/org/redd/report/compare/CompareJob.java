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
    List<String> extra = comparison.hasMates() ? List.of(ComparisonTables.UNMATED) : List.of();
    try (ResultFolder folder = request.open(ResultKind.COMPARE, extra, progress)) {
      if (comparison.agentTrials() > 0) {
        progress.during("Trials with agents", comparison.agentTrials(), comparison::runAgents);
      }
      ComparisonResult result =
          progress.of(
              "Trials", comparison.totalTrials() - comparison.agentTrials(), comparison::execute);
      ComparisonTables.write(folder, result, comparison.hasMates());
      return JobOutcome.publish(
          folder,
          request.runJson(ResultKind.COMPARE),
          ComparisonReport.html(result),
          ComparisonAnswer.of(result),
          result.run().synopsis().caveats());
    }
  }
}
