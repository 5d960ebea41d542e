package org.redd.report.run;

import java.util.ArrayList;
import java.util.List;
import org.redd.experiment.run.Hindcast;
import org.redd.experiment.run.Run;
import org.redd.experiment.run.RunResult;
import org.redd.experiment.run.TradeOffSweep;
import org.redd.report.JobRequest;
import org.redd.report.ResultTables;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.Progress;
import org.redd.report.output.ResultFolder;
import org.redd.report.output.ResultKind;
import org.redd.scenario.Model;
import org.redd.scenario.Observations;
import org.redd.scenario.read.SavedOptions;
import org.redd.simulation.Setup;
import org.redd.simulation.Simulation;
import org.redd.text.BadInputException;
import org.redd.text.Numbers;

/** Runs a scenario, and writes its tables and report. */
public final class RunJob {
  private static final int SPREADSHEET_ROWS = 1 << 20;

  private RunJob() {}

  /**
   * Runs the trials, and then the trade-off if the scenario has one.
   *
   * @param asked the extra files that are wanted, and the real counts, as run.json will keep them
   */
  public static JobOutcome run(JobRequest request, SavedOptions asked, Progress progress) {
    int trials = request.options().trials();
    Run run = new Run(request.scenario(), request.options());
    Simulation simulation = run.simulation();
    List<Integer> traced = TraceList.parse("--trace", asked.trace(), trials);
    List<Integer> withAdults = TraceList.parse("--adults", asked.adults(), trials);
    Setup setup = simulation.setup();
    if ((!traced.isEmpty() || asked.pedigree() != null) && setup.individualStocks() == 0) {
      throw new BadInputException(
          "%s follows individual fish, and the %s resolution has none. Add --resolution individual."
              .formatted(traced.isEmpty() ? "--pedigree" : "--trace", setup.resolutionText()));
    }
    if (!withAdults.isEmpty() && !setup.hasAgents()) {
      throw new BadInputException(
          "--adults lists each adult's own days, and the %s resolution has none. Add --resolution agent."
              .formatted(setup.resolutionText()));
    }
    Model model = setup.model();
    Observations observed = asked.observed();
    if (observed != null) {
      Hindcast.check(observed, model);
    }
    TradeOffSweep tradeOff =
        model.tradeOff() == null
            ? null
            : new TradeOffSweep(request.scenario(), model.tradeOff(), request.options());
    try (ResultFolder folder = request.open(ResultKind.RUN, extraFiles(asked, model), progress)) {
      long fishRows = FishCsv.rows(simulation, traced);
      checkSize(fishRows, folder, progress);
      RunResult result = progress.of("Trials", trials, run::execute);
      RunFindings findings =
          RunFindings.of(
              result,
              model,
              observed == null ? null : Hindcast.of(observed, result),
              tradeOff == null
                  ? null
                  : progress.of(
                      "Trade-off", tradeOff.totalTrials(), done -> tradeOff.execute(result, done)));
      findings.writeTables(folder);
      ResultTables.summary(folder.file("summary.csv"), result.metrics());
      ResultTables.years(folder.file("years.csv"), result);
      ResultTables.trials(folder.file("trials.csv"), run.values());
      if (asked.ledger()) {
        progress.during(
            "ledger.csv",
            trials,
            done -> LedgerCsv.write(folder.file("ledger.csv"), simulation, trials, done));
      }
      if (!traced.isEmpty()) {
        progress.during(
            "fish.csv",
            fishRows,
            done -> FishCsv.write(folder.file("fish.csv"), simulation, traced, done));
      }
      if (asked.pedigree() != null || !traced.isEmpty()) {
        int trial = asked.pedigree() != null ? asked.pedigree() : traced.get(0);
        PedigreeCsv.write(folder.file("pedigree.csv"), simulation, trial);
      }
      if (!withAdults.isEmpty()) {
        progress.during(
            "adults.csv",
            withAdults.size(),
            done -> AdultsCsv.write(folder.file("adults.csv"), simulation, withAdults, done));
      }
      return JobOutcome.publish(
          folder,
          request.runJson(asked),
          RunReport.html(findings),
          findings.answer(),
          result.run().synopsis().caveats());
    }
  }

  private static void checkSize(long fishRows, ResultFolder folder, Progress progress) {
    double bytes = (double) fishRows * FishCsv.BYTES_A_ROW;
    folder.requireRoom("fish.csv", bytes, "Trace fewer trials or fewer fish");
    if (fishRows > SPREADSHEET_ROWS) {
      progress.note(
          "fish.csv will have %s rows, about %s MB. Open it in R: a spreadsheet would cut it short."
              .formatted(Numbers.readable((double) fishRows), Numbers.readable(bytes / 1e6)));
    }
  }

  private static List<String> extraFiles(SavedOptions asked, Model model) {
    List<String> files = new ArrayList<>();
    if (asked.observed() != null) {
      files.add("observed.csv");
    }
    if (model.tradeOff() != null) {
      files.add("tradeoff.csv");
    }
    if (asked.ledger()) {
      files.add("ledger.csv");
    }
    if (asked.trace() != null) {
      files.add("fish.csv");
    }
    if (asked.trace() != null || asked.pedigree() != null) {
      files.add("pedigree.csv");
    }
    if (asked.adults() != null) {
      files.add("adults.csv");
    }
    return files;
  }
}
