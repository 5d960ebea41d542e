package org.redd.cli;

import java.util.ArrayList;
import java.util.List;
import org.redd.scenario.read.Assignment;
import org.redd.scenario.read.Scenario;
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
    for (Assignment axis : Assignment.parse("--vary", axes)) {
      scenario = scenario.varying(axis.name(), axis.value());
    }
    return scenario;
  }
}
