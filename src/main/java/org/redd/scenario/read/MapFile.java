package org.redd.scenario.read;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.redd.scenario.Model;
import org.redd.scenario.json.JsonReader;
import org.redd.scenario.json.Node;
import org.redd.table.FilesRead;
import org.redd.table.TextFiles;
import org.redd.text.BadInputException;
import org.redd.text.Resources;

/**
 * A map of the user's that a scenario names. run.json keeps a copy, so that it needs no other file.
 *
 * @param name as the scenario gives it
 * @param path where it was read; for a copy, the run.json
 */
public record MapFile(String name, Path path, String geojson) {
  static final String KEY = "map";
  static final String TEXT = "geojson";

  /** Empty if the scenario's map is bundled or cannot be found, or if it names none. */
  public static Optional<MapFile> of(Scenario scenario) {
    Model model = scenario.model();
    String name = model.map();
    if (name == null
        || (name.matches("\\w+") && Resources.exists("/visualization/maps/" + name + ".geojson"))) {
      return Optional.empty();
    }
    // The first release looked only beside the file that was run, so that is tried too.
    List<File> scenarios =
        Stream.of(scenario.originOf(KEY), model.place().origin())
            .map(origin -> new File(origin.replaceFirst(", line \\d+$", "")))
            .filter(file -> FilesRead.isFile(file.getPath()))
            .toList();
    return scenarios.isEmpty()
        ? at(new File(name), name)
        : scenarios.stream().flatMap(file -> namedIn(file, name).stream()).findFirst();
  }

  /** As {@link #of}, for a command that draws no map and so is not stopped by an unreadable one. */
  public static Optional<MapFile> ifReadable(Scenario scenario) {
    try {
      return of(scenario);
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  /** Looks in a run.json for its copy, and otherwise beside the file. */
  private static Optional<MapFile> namedIn(File file, String name) {
    Node.Fields json = JsonReader.file(file.toString(), TextFiles.read(file.toPath()));
    if (SavedOptions.isRunFile(json)) {
      Node.Fields copy = json.object(KEY);
      if (copy.text(ScenarioReader.NAME).equals(Optional.of(name))) {
        return copy.text(TEXT).map(text -> new MapFile(name, file.toPath(), text));
      }
    }
    String path = name.replace('\\', '/');
    return at(
        new File(path).isAbsolute() ? new File(path) : new File(file.getParent(), path), name);
  }

  private static Optional<MapFile> at(File file, String name) {
    return FilesRead.isFile(file.getPath())
        ? Optional.of(new MapFile(name, file.toPath(), TextFiles.read(file.toPath())))
        : Optional.empty();
  }
}
