package org.redd.batch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.redd.experiment.RunOptions;
import org.redd.experiment.RunSummary;
import org.redd.report.JobRequest;
import org.redd.report.output.ResultFolder;
import org.redd.report.output.ResultKind;
import org.redd.scenario.read.SavedOptions;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;

/**
 * A sweep in a form that another process can carry on, with none of the user's files.
 *
 * @param runJson the text of its run.json; two sweeps are the same if this is, the map aside
 * @param summary for the report, because run.json forgets the defaults that --set replaced
 */
public record SweepPlan(String runJson, RunSummary summary, int cells) {
  /** What a plan's run.json holds. */
  public record Opened(Scenario scenario, RunOptions options) {}

  static SweepPlan of(JobRequest request) {
    Scenario scenario = request.scenario();
    return new SweepPlan(
        request.runJson(ResultKind.SWEEP),
        request.options().summary(scenario),
        scenario.study().cells());
  }

  /** Whether a run.json is of this sweep. */
  boolean matches(String otherRunJson) {
    return identity().equals(withoutMap(otherRunJson));
  }

  /** What two plans of one sweep share. */
  String identity() {
    return withoutMap(runJson);
  }

  /** The copy of the map changes no number, and the first release kept none. */
  private static String withoutMap(String runJson) {
    return runJson.replaceFirst("(?d)\n  \"map\": \\{\n.*\n.*\n  },", "");
  }

  /** Reads the text as {@code redd run run.json} would, for one thread. */
  public static Opened open(String runJson) {
    try {
      // Under this name it may be larger than other files.
      Path folder = Files.createTempDirectory("redd-");
      Path file = folder.resolve(ResultFolder.RUN_JSON);
      try {
        ScenarioReader.Opened opened =
            ScenarioReader.open(Files.writeString(file, runJson).toString());
        SavedOptions saved = requireNonNull(opened.options());
        return new Opened(
            opened.scenario(), new RunOptions(saved.seed(), saved.trials(), saved.resolution(), 1));
      } finally {
        Files.deleteIfExists(file);
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
