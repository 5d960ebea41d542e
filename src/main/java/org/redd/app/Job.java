package org.redd.app;

import java.util.List;
import java.util.Map;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.OutputRequest;
import org.redd.report.output.Progress;
import org.redd.scenario.read.Scenario;
import org.redd.text.BadInputException;
import org.redd.text.Numbers;

/**
 * One of the commands' jobs, for {@link JobRunner}.
 *
 * @param name for its folder under results/, which gains a number if that is taken
 * @param title what the page calls it
 */
record Job(String name, String title, RepeatCommand command, Work work) {
  static final int MOST_CELLS = 10_000;

  /** In all its cells. It admits every bundled study. */
  static final long MOST_TRIALS = 25_000_000;

  /** Hands the output and the progress on to a job such as {@code RunJob}. */
  interface Work {
    JobOutcome run(OutputRequest output, Progress progress);
  }

  /** Such as "Sweep: Sakinaw Lake sockeye, with exploitation = 0.2". */
  static String title(String kind, Scenario scenario, Draft draft) {
    List<String> changes = draft.set().entrySet().stream().map(Job::inWords).toList();
    String with = changes.size() > 3 ? changes.size() + " changes" : String.join(", ", changes);
    return kind + ": " + titleOf(scenario) + (with.isEmpty() ? "" : ", with " + with);
  }

  static String titleOf(Scenario scenario) {
    String title = scenario.model().title();
    return title.isEmpty() ? scenario.name() : title;
  }

  private static String inWords(Map.Entry<String, String> change) {
    boolean plain = change.getValue().matches("[^{\\[]{1,30}");
    return change.getKey() + (plain ? " = " + change.getValue() : " changed");
  }

  /** Refuses what is better left to a command, which can be resumed and shared among machines. */
  static void requireSize(int cells, int trials) {
    if (cells > MOST_CELLS || (long) cells * trials > MOST_TRIALS) {
      throw new BadInputException(
          "That is %s cells of %s trials. The workbench runs at most %s cells, and %s trials in all. Ask for fewer."
              .formatted(
                  Numbers.readable(cells),
                  Numbers.readable(trials),
                  Numbers.readable(MOST_CELLS),
                  Numbers.readable((double) MOST_TRIALS)));
    }
  }
}
