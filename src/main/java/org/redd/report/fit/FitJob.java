package org.redd.report.fit;

import java.util.List;
import org.redd.fit.Fit;
import org.redd.fit.FitResult;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.OutputRequest;
import org.redd.report.output.Progress;
import org.redd.report.output.ResultFolder;
import org.redd.report.output.ResultKind;

/** Fits the curves, and writes their tables and report. */
public final class FitJob {
  private FitJob() {}

  public static JobOutcome run(Fit fit, int threads, OutputRequest output, Progress progress) {
    try (ResultFolder folder =
        output.sparingOtherKinds().open(ResultKind.FIT, "fit", List.of(), progress)) {
      FitResult result = progress.of("Fits", fit.size(), done -> fit.execute(threads, done));
      FitFiles.write(folder, result);
      return JobOutcome.publish(
          folder, FitReport.html(result), FitAnswer.forTerminal(result), List.of());
    }
  }
}
