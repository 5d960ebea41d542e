package org.redd.cli;

import org.jspecify.annotations.Nullable;
import org.redd.experiment.RunOptions;
import org.redd.report.JobRequest;
import org.redd.report.output.JobOutcome;
import org.redd.report.output.Progress;
import org.redd.report.reproduce.SavedValidation;
import org.redd.report.run.RunJob;
import org.redd.scenario.Observations;
import org.redd.scenario.read.Catalogue;
import org.redd.scenario.read.SavedOptions;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.text.BadInputException;
import org.redd.text.WholeNumbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Runs a scenario and writes its tables and report.")
final class RunCommand extends JobCommand {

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

  @Option(
      names = "--adults",
      paramLabel = "TRIALS",
      description =
          "Writes adults.csv, a row for each fish that matured, for these trials. Needs agents.")
  private @Nullable String adults;

  @Override
  JobOutcome job(Progress progress) {
    ScenarioReader.Opened opened;
    try {
      opened = scenarioOptions.open();
    } catch (BadInputException notAScenario) {
      String typed = scenarioOptions.nameOrPath();
      if (Catalogue.scenarios().contains(typed) || SavedValidation.at(typed).isEmpty()) {
        throw notAScenario;
      }
      return Handover.to("reproduce", spec.commandLine(), typed).job(progress);
    }
    Scenario scenario = opened.scenario();
    SavedOptions saved = opened.options();
    String command =
        saved != null ? saved.command() : scenario.study().axes().isEmpty() ? "run" : "sweep";
    if (!command.equals("run")) {
      return Handover.to(command, spec.commandLine(), scenario.name()).job(progress);
    }
    RunOptions options =
        precision.apply(scenario, trialOptions.resolve(opened), trialOptions, progress);
    Observations observed = observedOptions.read(scenario.model().stocks().keySet());
    return RunJob.run(
        new JobRequest(scenario, options, output.request()),
        new SavedOptions(
            command,
            options.seed(),
            options.trials(),
            options.resolution(),
            ledger || (saved != null && saved.ledger()),
            trace != null || saved == null ? trace : saved.trace(),
            pedigreeTrial(saved, options.trials()),
            adults != null || saved == null ? adults : saved.adults(),
            observed != null || saved == null ? observed : saved.observed()),
        progress);
  }

  private @Nullable Integer pedigreeTrial(@Nullable SavedOptions saved, int trials) {
    Integer earlier = saved == null ? null : saved.pedigree();
    String trial = pedigree != null || earlier == null ? pedigree : earlier.toString();
    return trial == null ? null : (int) WholeNumbers.parse("--pedigree", trial, 1, trials);
  }
}
