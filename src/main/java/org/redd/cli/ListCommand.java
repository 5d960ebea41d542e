package org.redd.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.redd.scenario.read.Catalogue;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "list", description = "Lists the bundled scenarios and studies.")
final class ListCommand implements Runnable {

  @Spec private CommandSpec spec;

  @Override
  public void run() {
    Map<String, Map<String, String>> titlesByHeading = new LinkedHashMap<>();
    for (String name : Catalogue.scenarios()) {
      titlesByHeading
          .computeIfAbsent("Scenarios (redd run NAME)", heading -> new LinkedHashMap<>())
          .put(name, ScenarioReader.read(name).model().title());
    }
    for (String name : Catalogue.studies()) {
      Scenario study = ScenarioReader.read(name);
      titlesByHeading
          .computeIfAbsent(
              "Studies (redd " + study.study().reading().command() + " NAME)",
              heading -> new LinkedHashMap<>())
          .put(name, study.model().title());
    }
    PrintWriter out = spec.commandLine().getOut();
    titlesByHeading.forEach(
        (heading, titles) -> {
          out.println(heading);
          Terminal.columns(out, titles);
        });
  }
}
