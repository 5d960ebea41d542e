package org.redd.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redd.scenario.Model;
import org.redd.scenario.read.Catalogue;
import org.redd.scenario.read.ScenarioReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "list", description = "Lists the bundled scenarios and studies.")
final class ListCommand implements Runnable {
  /** How the description of a study says that it is not meant for a plain sweep. */
  private static final Pattern MEANT_FOR = Pattern.compile("for the (\\w+) command");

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
      Model study = ScenarioReader.read(name).model();
      titlesByHeading
          .computeIfAbsent(
              "Studies (redd " + command(study) + " NAME)", heading -> new LinkedHashMap<>())
          .put(name, study.title());
    }
    PrintWriter out = spec.commandLine().getOut();
    titlesByHeading.forEach(
        (heading, titles) -> {
          out.println(heading);
          Terminal.columns(out, titles);
        });
  }

  private static String command(Model study) {
    Matcher named = MEANT_FOR.matcher(study.description());
    return named.find() ? named.group(1) : SweepCommand.NAME;
  }
}
