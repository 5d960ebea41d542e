package org.redd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.redd.scenario.read.Assignment;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.table.Encodings;
import org.redd.table.FilesRead;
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

  ScenarioReader.Opened open() {
    ScenarioReader.Opened opened = ScenarioReader.open(nameOrPath);
    warnOfEncodings();
    return new ScenarioReader.Opened(
        Assignment.apply(settings(), opened.scenario()), opened.options());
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

  void refuseSetAndVaried(Scenario scenario) {
    Assignment.refuseVaried(settings(), scenario);
  }
}
