package org.redd.report;

import java.util.List;
import org.redd.experiment.RunOptions;
import org.redd.experiment.Version;
import org.redd.experiment.sweep.Sweep;
import org.redd.report.output.OutputRequest;
import org.redd.report.output.Progress;
import org.redd.report.output.ResultFolder;
import org.redd.report.output.ResultKind;
import org.redd.scenario.read.MapFile;
import org.redd.scenario.read.SavedOptions;
import org.redd.scenario.read.Scenario;
import org.redd.table.FilesRead;
import org.redd.text.Json;
import org.redd.text.Numbers;

/** What every job on a scenario is given, and the steps that they all begin and end with. */
public record JobRequest(Scenario scenario, RunOptions options, OutputRequest output) {
  private static final int MANY_CELLS = 1000;

  /** Opens the result's folder, before the work starts. */
  public ResultFolder open(ResultKind kind, List<String> extraFiles, Progress progress) {
    // run.json will hold a copy of the map, so the map is an input too.
    MapFile.ifReadable(scenario).ifPresent(map -> FilesRead.add(map.path()));
    String name = scenario.name() + (kind == ResultKind.RUN ? "" : "-" + kind);
    return output.open(kind, name, extraFiles, progress);
  }

  public String runJson(SavedOptions saved) {
    return Json.indented(saved.toJson(Version.NUMBER, scenario));
  }

  /** The run.json of a job that has no options of its own. */
  public String runJson(ResultKind kind) {
    return runJson(options.savedBy(kind.toString()));
  }

  /** Checks every cell, and says so if there are enough of them to keep the user waiting. */
  public Sweep checkedSweep(Progress progress) {
    int cells = scenario.study().cells();
    if (cells < MANY_CELLS) {
      return new Sweep(scenario, options);
    }
    progress.note("Checking " + Numbers.readable(cells) + " cells before the first is run.");
    return progress.of("Checked", cells, done -> new Sweep(scenario, options, done));
  }
}
