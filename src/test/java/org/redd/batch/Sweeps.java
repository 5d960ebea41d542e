package org.redd.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.redd.Scenarios;
import org.redd.cli.Main;

/** A small study that writes every table of a sweep, and ways to run and compare it. */
public final class Sweeps {
  static final String SWEEP = "sweep --trials 30 --set outletSurvival=0.9";
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Sweeps() {}

  /** Twelve cells. In some, a year of recovery has no value in a few trials, or in all. */
  static String study(Path folder) {
    return Scenarios.write(
        folder,
        "study.json",
        """
        {'formatVersion': 1, 'extend': 'sakinaw', 'resolution': 'cohort', 'title': 'Saumon rouge, été',
         'metrics': {'size': {'statistic': 'last', 'of': 'spawners', 'percentiles': [20]},
           'année': {'statistic': 'firstYear', 'when': {'quantity': 'spawners', 'above': 900}}},
         'study': {'vary': {'smoltSurvival': [0.02, 0.1], 'capacity': [100, 500, 2000],
             'plan': {'fermé': {'exploitation': 0}, 'open': {'exploitation': 0.4}}},
           'choose': 'plan', 'beliefs': {'smoltSurvival': 'equal'}}}""");
  }

  static void assertSameFiles(Path actual, Path expected) throws IOException {
    assertThat(names(actual)).isEqualTo(names(expected)).contains("sweep.csv", "report.html");
    for (String name : names(expected)) {
      assertThat(Files.mismatch(actual.resolve(name), expected.resolve(name)))
          .as(name)
          .isEqualTo(-1);
    }
  }

  public static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  /** The command that runs Redd in a process of its own. */
  public static List<String> process(String javaOption, String line, Object... more) {
    List<String> command = new ArrayList<>(List.of(JAVA, javaOption, "-XX:-UsePerfData"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of(line.split(" ", -1)));
    Stream.of(more).map(String::valueOf).forEach(command::add);
    return command;
  }
}
