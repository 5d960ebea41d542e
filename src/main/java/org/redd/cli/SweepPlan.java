package org.redd.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.redd.experiment.RunOptions;
import org.redd.experiment.RunSummary;
import org.redd.experiment.Version;
import org.redd.report.JsonFile;
import org.redd.scenario.SavedOptions;
import org.redd.scenario.Scenario;
import org.redd.scenario.ScenarioReader;

/**
 * A sweep in a form that another process can carry on, with none of the user's files.
 *
 * @param runJson the text of its run.json; two sweeps are the same if this is
 * @param summary for the report, because run.json forgets the defaults that --set replaced
 */
record SweepPlan(String runJson, RunSummary summary, int cells) {
  /** What a plan's run.json holds. */
  record Opened(Scenario scenario, RunOptions options) {}

  static SweepPlan of(Scenario scenario, RunOptions options) {
    SavedOptions saved = options.savedBy(SweepCommand.NAME);
    return new SweepPlan(
        JsonFile.text(saved.toJson(Version.NUMBER, scenario)),
        options.summary(scenario),
        scenario.study().cells());
  }

  /** Reads the text as {@code redd run run.json} would. */
  static Opened open(String runJson, int threads) {
    try {
      Path file = Files.createTempFile("redd-run-", ".json");
      try {
        ScenarioReader.Opened opened =
            ScenarioReader.open(Files.writeString(file, runJson).toString());
        SavedOptions saved = requireNonNull(opened.options());
        return new Opened(
            opened.scenario(),
            new RunOptions(saved.seed(), saved.trials(), saved.resolution(), threads));
      } finally {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
