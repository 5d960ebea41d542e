package org.redd.cli;

import java.util.ArrayList;
import java.util.List;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.study.Study;
import org.redd.text.BadInputException;
import picocli.CommandLine.Option;

/** The levers that a command varies. */
final class VaryOptions {
  @Option(
      names = "--vary",
      paramLabel = "LEVER=VALUES",
      description = "FROM:TO:STEP, or a list such as 1,2,4. May be repeated.")
  private List<String> axes = new ArrayList<>();

  boolean isGiven() {
    return !axes.isEmpty();
  }

  Scenario addTo(Scenario base) {
    Scenario scenario = base;
    for (ScenarioOptions.Assignment axis : ScenarioOptions.Assignment.parse("--vary", axes)) {
      scenario = scenario.varying(axis.name(), axis.value());
    }
    return scenario;
  }

  /** Each cell would silently undo the {@code --set}. */
  static void refuseSetAndVaried(Scenario scenario, ScenarioOptions typed) {
    for (ScenarioOptions.Assignment setting : typed.settings()) {
      for (Study.Axis axis : scenario.study().axes()) {
        if (axis.levels().stream()
            .anyMatch(level -> level.settings().containsKey(setting.name()))) {
          throw new BadInputException(
              "%s is both set and varied (%s). To hold it at one value, give --vary %s=%s and no --set."
                  .formatted(setting.name(), axis.origin(), setting.name(), setting.value()));
        }
      }
    }
  }
}
