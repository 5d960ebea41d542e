package org.redd.cli;

import java.io.PrintWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.Run;
import org.redd.experiment.RunOptions;
import org.redd.experiment.RunResult;
import org.redd.report.Answer;
import org.redd.report.FishCsv;
import org.redd.report.LedgerCsv;
import org.redd.report.ResultFolder;
import org.redd.report.ResultTables;
import org.redd.report.RunReport;
import org.redd.scenario.SavedOptions;
import org.redd.scenario.Scenario;
import org.redd.scenario.ScenarioReader;
import org.redd.simulation.Setup;
import org.redd.simulation.Simulation;
import org.redd.table.BadInputException;
import org.redd.table.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Runs a scenario and writes its tables and report.")
final class RunCommand implements Runnable {
  private static final int SPREADSHEET_ROWS = 1 << 20;

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private TrialOptions trialOptions;
  @Mixin private OutputOptions output;

  @Option(
      names = "--ledger",
      description = "Writes ledger.csv: every transition by trial, year, stage and stock type.")
  private boolean ledger;

  @Option(
      names = "--trace",
      paramLabel = "TRIALS",
      description =
          "Writes fish.csv, the life of every fish, for the trials with these numbers: 7, or 1,4, or 1-3.")
  private @Nullable String trace;

  @Override
  public void run() {
    ScenarioReader.Opened opened = scenarioOptions.open();
    Scenario scenario = opened.scenario();
    RunOptions options = trialOptions.resolve(opened);
    SavedOptions saved = opened.options();
    if (saved != null && saved.command().equals(HabitatCommand.NAME)) {
      if (ledger || trace != null) {
        throw new BadInputException(
            scenario.name() + " is a habitat search, which has no --ledger or --trace.");
      }
      HabitatCommand.search(scenario, scenarioOptions, options, output, spec.commandLine());
      return;
    }
    if (saved != null
        ? saved.command().equals(SweepCommand.NAME)
        : !scenario.study().axes().isEmpty()) {
      if (ledger || trace != null) {
        throw new BadInputException(
            scenario.name()
                + " is a sweep, which has no --ledger or --trace. Run one of its cells.");
      }
      SweepCommand.sweep(scenario, scenarioOptions, options, output, spec.commandLine());
      return;
    }
    run(
        scenario,
        options,
        new SavedOptions(
            "run",
            options.seed(),
            options.trials(),
            options.resolution(),
            ledger || (saved != null && saved.ledger()),
            trace != null || saved == null ? trace : saved.trace()));
  }

  private void run(Scenario scenario, RunOptions options, SavedOptions saved) {
    PrintWriter err = spec.commandLine().getErr();
    Run run = new Run(scenario, options);
    Simulation simulation = run.simulation();
    List<Integer> traced =
        saved.trace() == null ? List.of() : TraceList.parse(saved.trace(), options.trials());
    Setup setup = simulation.setup();
    if (!traced.isEmpty() && setup.individualStocks() == 0) {
      throw new BadInputException(
          "--trace follows individual fish, and the %s resolution has none. Add --resolution individual."
              .formatted(setup.resolutionText()));
    }
    try (ResultFolder folder = output.open(scenario.name())) {
      long fishRows = FishCsv.rows(simulation, traced);
      folder.requireRoom(
          "fish.csv", (double) fishRows * FishCsv.BYTES_A_ROW, "Trace fewer trials or fewer fish");
      if (fishRows > SPREADSHEET_ROWS) {
        err.printf(
            "fish.csv will have %s rows, about %s MB. Open it in R: a spreadsheet would cut it short.%n",
            Numbers.readable((double) fishRows),
            Numbers.readable(fishRows * (FishCsv.BYTES_A_ROW / 1e6)));
      }
      RunResult result;
      try (Progress progress = new Progress(err, "Trials", options.trials())) {
        result = run.execute(progress);
      }
      ResultTables.summary(folder.file("summary.csv"), result.metrics());
      ResultTables.years(folder.file("years.csv"), result);
      ResultTables.trials(folder.file("trials.csv"), run.values());
      if (saved.ledger()) {
        try (Progress progress = new Progress(err, "ledger.csv", options.trials())) {
          LedgerCsv.write(folder.file("ledger.csv"), simulation, options.trials(), progress);
        }
      }
      if (!traced.isEmpty()) {
        try (Progress progress = new Progress(err, "fish.csv", fishRows)) {
          FishCsv.write(folder.file("fish.csv"), simulation, traced, progress);
        }
      }
      OutputOptions.finish(
          folder,
          saved,
          scenario,
          RunReport.html(result),
          Answer.of(result),
          spec.commandLine().getOut());
    }
  }
}
