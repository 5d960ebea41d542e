package org.redd.cli;

import java.io.PrintWriter;
import org.redd.experiment.RunOptions;
import org.redd.experiment.run.Run;
import org.redd.experiment.sweep.Sweep;
import org.redd.scenario.Model;
import org.redd.scenario.json.Assumption;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.scenario.value.Source;
import org.redd.text.Numbers;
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
      VaryOptions.refuseSetAndVaried(scenario, scenarioOptions);
    }
    RunOptions options = trialOptions.resolve(opened);
    Model model = new Run(scenario, options).simulation().setup().model();
    long trials =
        scenario.study().axes().isEmpty()
            ? options.trials()
            : new Sweep(scenario, options).totalTrials();
    out.println(
        "%s is valid: %s stock(s), %s, %s metric(s), %s trials."
            .formatted(
                scenario.name(),
                model.stocks().size(),
                model.years().reported(),
                model.metrics().size(),
                Numbers.readable((double) trials)));
    scenario
        .unusedLevers()
        .forEach(lever -> out.println("Warning: nothing uses the lever " + lever + "."));
    scenario.cautions().forEach(caution -> out.println("Warning: " + caution));
    for (Assumption value : scenario.synopsis().assumptions()) {
      if (value.source().kind() == Source.Kind.UNSTATED) {
        out.println(
            "Warning: " + value.path() + " has no \"source\" and is not marked \"assumed\".");
      }
    }
  }
}
