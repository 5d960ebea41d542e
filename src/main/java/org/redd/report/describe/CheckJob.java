package org.redd.report.describe;

import java.util.ArrayList;
import java.util.List;
import org.redd.experiment.RunOptions;
import org.redd.experiment.run.Run;
import org.redd.experiment.sweep.Sweep;
import org.redd.scenario.Model;
import org.redd.scenario.json.Assumption;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.value.Source;
import org.redd.text.Numbers;

/** Checks a scenario or a study without running it. */
public final class CheckJob {
  private CheckJob() {}

  /** A line that says it is valid, then one for each warning. Throws if it is not valid. */
  public static List<String> run(Scenario scenario, RunOptions options) {
    Model model = new Run(scenario, options).simulation().setup().model();
    long trials =
        scenario.study().axes().isEmpty()
            ? options.trials()
            : new Sweep(scenario, options).totalTrials();
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s is valid: %s stock(s), %s, %s metric(s), %s trials."
            .formatted(
                scenario.name(),
                model.stocks().size(),
                model.years().reported(),
                model.metrics().size(),
                Numbers.readable((double) trials)));
    scenario
        .unusedLevers()
        .forEach(lever -> lines.add("Warning: nothing uses the lever " + lever + "."));
    scenario.cautions().forEach(caution -> lines.add("Warning: " + caution));
    for (Assumption value : scenario.synopsis().assumptions()) {
      if (value.source().kind() == Source.Kind.UNSTATED) {
        lines.add("Warning: " + value.path() + " has no \"source\" and is not marked \"assumed\".");
      }
    }
    return lines;
  }
}
