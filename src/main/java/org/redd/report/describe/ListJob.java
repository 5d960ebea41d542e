package org.redd.report.describe;

import java.util.List;
import java.util.stream.Stream;
import org.redd.scenario.read.Catalogue;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;

/** Lists the bundled scenarios and studies. */
public final class ListJob {
  private ListJob() {}

  /** A bundled file, and the command that it was written for. */
  public record Bundled(String name, String title, String command) {}

  public static List<Bundled> run() {
    return Stream.concat(
            Catalogue.scenarios().stream().map(name -> bundled(name, false)),
            Catalogue.studies().stream().map(name -> bundled(name, true)))
        .toList();
  }

  private static Bundled bundled(String name, boolean study) {
    Scenario scenario = ScenarioReader.read(name);
    return new Bundled(
        name, scenario.model().title(), study ? scenario.study().reading().command() : "run");
  }
}
