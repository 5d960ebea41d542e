package org.redd.cli;

import java.io.PrintWriter;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.Progress;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that hands its flags to one job, and prints what the job has to tell. */
abstract class JobCommand implements Runnable {
  @Spec CommandSpec spec;

  abstract JobOutcome job(Progress progress);

  @Override
  public final void run() {
    JobOutcome outcome = job(new TerminalProgress(spec.commandLine().getErr()));
    PrintWriter out = spec.commandLine().getOut();
    outcome.answer().forEach(sentence -> Terminal.paragraph(out, "", sentence));
    if (!outcome.answer().isEmpty()) {
      out.println();
    }
    outcome.caveats().forEach(caveat -> Terminal.paragraph(out, "", "Note: " + caveat + "\n"));
    outcome.closing().forEach(out::println);
  }
}
