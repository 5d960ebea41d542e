package org.redd.scenario.read;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The scenarios and studies that come with Redd. */
public final class Catalogue {
  private static final String STUDIES = "studies/";

  private Catalogue() {}

  public static List<String> scenarios() {
    return namesIn("");
  }

  public static List<String> studies() {
    return namesIn(STUDIES);
  }

  static Optional<Location> find(String name) {
    return Stream.of("", STUDIES)
        .<Location>map(folder -> new Location.Bundled(folder + name + ".json"))
        .filter(Location::exists)
        .findFirst();
  }

  private static List<String> namesIn(String folder) {
    try {
      Path home =
          Path.of(Catalogue.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(home)) {
        return namesIn(home.resolve("parameters/" + folder));
      }
      try (FileSystem jar = FileSystems.newFileSystem(home)) {
        return namesIn(jar.getPath("parameters/" + folder));
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("The bundled scenarios cannot be listed", e);
    }
  }

  private static List<String> namesIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".json") && !name.endsWith(".schema.json"))
          .map(name -> name.substring(0, name.length() - ".json".length()))
          .sorted()
          .toList();
    }
  }
}
