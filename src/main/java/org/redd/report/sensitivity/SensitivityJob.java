package org.redd.report.sensitivity;

import java.util.List;
import org.redd.experiment.sensitivity.Sensitivity;
import org.redd.experiment.sweep.Sweep;
import org.redd.report.JobRequest;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.Progress;
import org.redd.report.output.ResultFolder;
import org.redd.report.output.ResultKind;

/** Runs the samples of a Latin hypercube, and ranks the levers by their effect. */
public final class SensitivityJob {
  private SensitivityJob() {}

  /** The scenario must be one that {@code LatinHypercube} has sampled. */
  public static JobOutcome run(JobRequest request, Progress progress) {
    Sweep sweep = request.checkedSweep(progress);
    try (ResultFolder folder = request.open(ResultKind.SENSITIVITY, List.of(), progress)) {
      Sensitivity result =
          Sensitivity.of(
              request.scenario(), progress.of("Trials", sweep.totalTrials(), sweep::execute));
      SensitivityReport.tables(folder, result);
      return JobOutcome.publish(
          folder,
          request.runJson(ResultKind.SENSITIVITY),
          SensitivityReport.html(result),
          SensitivityReport.answer(result),
          result.samples().run().synopsis().caveats());
    }
  }
}
