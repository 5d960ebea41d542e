package org.redd.report.describe;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Model;
import org.redd.scenario.Purpose;
import org.redd.scenario.read.Catalogue;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;

/** Lists the bundled scenarios and studies. */
public final class ListJob {
  private static @Nullable List<Bundled> all;

  private ListJob() {}

  /** A bundled file, and the command that it was written for. */
  public record Bundled(
      String name, String title, String description, @Nullable Purpose purpose, String command) {}

  /** The scenarios in order of purpose, and then the studies. */
  public static synchronized List<Bundled> run() {
    if (all == null) {
      all = read();
    }
    return all;
  }

  private static List<Bundled> read() {
    return Stream.concat(
            Catalogue.scenarios().stream()
                .map(name -> bundled(name, false))
                .sorted(comparing(Bundled::purpose, nullsFirst(naturalOrder()))),
            Catalogue.studies().stream().map(name -> bundled(name, true)))
        .toList();
  }

  private static Bundled bundled(String name, boolean study) {
    Scenario scenario = ScenarioReader.read(name);
    Model model = scenario.model();
    String command = study ? scenario.study().reading().command() : "run";
    return new Bundled(name, model.title(), model.description(), model.purpose(), command);
  }
}
