package org.redd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.scenario.study.Study;
import org.redd.table.Encodings;
import org.redd.table.FilesRead;
import org.redd.text.BadInputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The scenario that a command works on, and the changes made to it. */
final class ScenarioOptions {
  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "SCENARIO",
      description = "A bundled name (see `redd list`), a scenario file or a run.json.")
  private String nameOrPath = "";

  @Option(
      names = "--set",
      paramLabel = "LEVER=VALUE",
      description = "Changes a lever or a dotted path. May be repeated.")
  private List<String> settings = new ArrayList<>();

  /** The two halves of NAME=VALUE. */
  record Assignment(String name, String value) {
    static List<Assignment> parse(String option, List<String> texts) {
      Map<String, Assignment> byName = new LinkedHashMap<>();
      for (String text : texts) {
        String[] halves = text.split("=", 2);
        if (halves.length < 2 || halves[0].isBlank() || halves[1].isBlank()) {
          throw new BadInputException(
              "%s %s: write a name, = and a value, with no spaces.".formatted(option, text));
        }
        Assignment assignment = new Assignment(halves[0].strip(), halves[1].strip());
        if (assignment.value().matches(".*\\d,0\\d\\d(\\D.*)?")) {
          throw new BadInputException(
              "%s %s: write numbers without commas, as in 1000.".formatted(option, text));
        }
        if (byName.put(assignment.name(), assignment) != null) {
          throw new BadInputException(
              "%s %s is given twice. Keep one.".formatted(option, assignment.name()));
        }
      }
      return List.copyOf(byName.values());
    }
  }

  ScenarioReader.Opened open() {
    ScenarioReader.Opened opened = ScenarioReader.open(nameOrPath);
    warnOfEncodings();
    Scenario scenario = opened.scenario();
    for (Assignment setting : settings()) {
      scenario = scenario.with(setting.name(), setting.value());
    }
    try {
      scenario.model();
    } catch (BadInputException e) {
      // A change can break a rule that is written elsewhere, and the message would blame that file.
      if (settings.isEmpty() || String.valueOf(e.getMessage()).startsWith("--set")) {
        throw e;
      }
      throw new BadInputException(
          e.getMessage() + " (This is with --set " + String.join(" --set ", settings) + ".)", e);
    }
    return new ScenarioReader.Opened(scenario, opened.options());
  }

  /** For the scenario's file and those that it extends. Redd writes a run.json in UTF-8. */
  private void warnOfEncodings() {
    Stream.concat(Stream.of(Path.of(nameOrPath)), FilesRead.all().stream())
        .map(Path::normalize)
        .filter(file -> file.toString().matches("(?is).*\\.json") && !file.endsWith("run.json"))
        .distinct()
        .sorted()
        .flatMap(file -> Encodings.caution(file).stream())
        .forEach(spec.commandLine().getErr()::println);
  }

  String nameOrPath() {
    return nameOrPath;
  }

  List<Assignment> settings() {
    return Assignment.parse("--set", settings);
  }

  /** Each cell would silently undo the {@code --set}. */
  void refuseSetAndVaried(Scenario scenario) {
    for (Assignment setting : settings()) {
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
