package org.redd.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.RunOptions;
import org.redd.experiment.run.Hindcast;
import org.redd.experiment.run.Run;
import org.redd.experiment.run.RunResult;
import org.redd.experiment.run.TradeOffSweep;
import org.redd.report.ResultTables;
import org.redd.report.output.ResultFolder;
import org.redd.report.reproduce.SavedValidation;
import org.redd.report.run.FishCsv;
import org.redd.report.run.LedgerCsv;
import org.redd.report.run.PedigreeCsv;
import org.redd.report.run.RunFindings;
import org.redd.report.run.RunReport;
import org.redd.scenario.Model;
import org.redd.scenario.Observations;
import org.redd.scenario.read.Catalogue;
import org.redd.scenario.read.SavedOptions;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.simulation.Setup;
import org.redd.simulation.Simulation;
import org.redd.text.BadInputException;
import org.redd.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = RunCommand.NAME, description = "Runs a scenario and writes its tables and report.")
final class RunCommand implements Runnable {
  static final String NAME = "run";
  private static final int SPREADSHEET_ROWS = 1 << 20;

  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private TrialOptions trialOptions;
  @Mixin private PrecisionOption precision;
  @Mixin private OutputOptions output;
  @Mixin private ObservedOptions observedOptions;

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

  @Option(
      names = "--pedigree",
      paramLabel = "TRIAL",
      description = "Writes pedigree.csv, the adults of this trial. Default: the first one traced.")
  private @Nullable String pedigree;

  @Override
  public void run() {
    ScenarioReader.Opened opened;
    try {
      opened = scenarioOptions.open();
    } catch (BadInputException notAScenario) {
      String typed = spec.positionalParameters().get(0).getValue();
      if (Catalogue.scenarios().contains(typed) || SavedValidation.at(typed).isEmpty()) {
        throw notAScenario;
      }
      Handover.to(ReproduceCommand.NAME, spec.commandLine(), typed);
      return;
    }
    Scenario scenario = opened.scenario();
    SavedOptions saved = opened.options();
    String command =
        saved != null
            ? saved.command()
            : scenario.study().axes().isEmpty() ? NAME : SweepCommand.NAME;
    if (!command.equals(NAME)) {
      Handover.to(command, spec.commandLine(), scenario.name());
      return;
    }
    RunOptions options =
        precision.apply(
            scenario, trialOptions.resolve(opened), trialOptions, spec.commandLine().getErr());
    Observations observed = observedOptions.read(scenario.model().stocks().keySet());
    run(
        scenario,
        options,
        new SavedOptions(
            NAME,
            options.seed(),
            options.trials(),
            options.resolution(),
            ledger || (saved != null && saved.ledger()),
            trace != null || saved == null ? trace : saved.trace(),
            pedigreeTrial(saved, options.trials()),
            observed != null || saved == null ? observed : saved.observed()));
  }

  private @Nullable Integer pedigreeTrial(@Nullable SavedOptions saved, int trials) {
    Integer earlier = saved == null ? null : saved.pedigree();
    String trial = pedigree != null || earlier == null ? pedigree : earlier.toString();
    return trial == null ? null : (int) TrialOptions.whole("--pedigree", trial, 1, trials);
  }

  private void run(Scenario scenario, RunOptions options, SavedOptions saved) {
    PrintWriter err = spec.commandLine().getErr();
    Run run = new Run(scenario, options);
    Simulation simulation = run.simulation();
    List<Integer> traced =
        saved.trace() == null ? List.of() : TraceList.parse(saved.trace(), options.trials());
    Setup setup = simulation.setup();
    if ((!traced.isEmpty() || saved.pedigree() != null) && setup.individualStocks() == 0) {
      throw new BadInputException(
          "%s follows individual fish, and the %s resolution has none. Add --resolution individual."
              .formatted(traced.isEmpty() ? "--pedigree" : "--trace", setup.resolutionText()));
    }
    Model model = setup.model();
    Observations observed = saved.observed();
    if (observed != null) {
      Hindcast.check(observed, model);
    }
    TradeOffSweep tradeOff =
        model.tradeOff() == null ? null : new TradeOffSweep(scenario, model.tradeOff(), options);
    try (ResultFolder folder = output.open(scenario, "", extraFiles(saved, model))) {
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
      RunFindings findings =
          RunFindings.of(
              result,
              model,
              observed == null ? null : Hindcast.of(observed, result),
              tradeOff == null ? null : curve(tradeOff, result));
      findings.writeTables(folder);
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
      if (saved.pedigree() != null || !traced.isEmpty()) {
        int trial = saved.pedigree() != null ? saved.pedigree() : traced.get(0);
        PedigreeCsv.write(folder.file("pedigree.csv"), simulation, trial);
      }
      OutputOptions.finish(
          folder,
          saved,
          scenario,
          RunReport.html(findings),
          findings.answer(),
          spec.commandLine().getOut());
    }
  }

  private static List<String> extraFiles(SavedOptions saved, Model model) {
    List<String> files = new ArrayList<>();
    if (saved.observed() != null) {
      files.add("observed.csv");
    }
    if (model.tradeOff() != null) {
      files.add("tradeoff.csv");
    }
    if (saved.ledger()) {
      files.add("ledger.csv");
    }
    if (saved.trace() != null) {
      files.add("fish.csv");
    }
    if (saved.trace() != null || saved.pedigree() != null) {
      files.add("pedigree.csv");
    }
    return files;
  }

  private TradeOffSweep.TradeOffCurve curve(TradeOffSweep tradeOff, RunResult own) {
    try (Progress progress =
        new Progress(spec.commandLine().getErr(), "Trade-off", tradeOff.totalTrials())) {
      return tradeOff.execute(own, progress);
    }
  }
}
