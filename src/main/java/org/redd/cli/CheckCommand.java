package org.redd.cli;

import java.io.PrintWriter;
import org.redd.report.describe.CheckJob;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Checks a scenario or a study without running it.")
final class CheckCommand implements Runnable {
  @Spec private CommandSpec spec;
  @Mixin private ScenarioOptions scenarioOptions;
  @Mixin private VaryOptions vary;
  @Mixin private TrialOptions trialOptions;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    ScenarioReader.Opened opened = scenarioOptions.open();
    Scenario scenario = vary.addTo(opened.scenario());
    if (vary.isGiven()) {
      scenarioOptions.refuseSetAndVaried(scenario);
    }
    CheckJob.run(scenario, trialOptions.resolve(opened)).forEach(out::println);
  }
}
