package org.redd.report.reproduce;

import java.util.List;
import java.util.stream.Stream;
import org.redd.experiment.reproduce.PaperValidation;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.OutputRequest;
import org.redd.report.output.Progress;
import org.redd.report.output.ResultFolder;
import org.redd.report.output.ResultKind;

/** Reruns the papers' figures, and writes which of them Redd agrees with. */
public final class ReproduceJob {
  private ReproduceJob() {}

  public static JobOutcome run(PaperValidation asked, OutputRequest output, Progress progress) {
    try (ResultFolder folder =
        output.open(ResultKind.REPRODUCE, SavedValidation.COMMAND, List.of(), progress)) {
      ValidationReport report =
          new ValidationReport(asked, progress.of("Cases", asked.cases(), asked::execute));
      report.csv(folder.file("reproduce.csv"));
      folder.write("validation.md", report.markdown());
      List<String> answer =
          Stream.concat(report.answer().stream(), report.byPaper().stream()).toList();
      return JobOutcome.publish(
          folder, SavedValidation.text(asked), report.html(), answer, List.of());
    }
  }
}
