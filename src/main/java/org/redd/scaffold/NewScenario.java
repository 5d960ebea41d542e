package org.redd.scaffold;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.table.FilesRead;
import org.redd.text.BadInputException;

/** A scenario file to be written. It never replaces one that exists. */
public record NewScenario(Path file) {
  public static NewScenario named(String name) {
    return new NewScenario(
        path(name.toLowerCase(Locale.ROOT).endsWith(".json") ? name : name + ".json"));
  }

  /** Writes a whole copy of another scenario, or a short file that extends it. */
  public void writeFrom(String source, boolean full) {
    Scenario base = ScenarioReader.read(source);
    write(
        full
            ? Templates.copy(base, title())
            : Templates.extension(base, ScenarioReader.reference(source, file), title()));
  }

  /** Writes a fitted stock's scenario, and returns what the user should know about it. */
  public List<String> writeFrom(SavedFit fit, StockFacts facts) {
    FittedScenario fitted = new FittedScenario(fit, facts);
    write(fitted.text(file, title()));
    return fitted.caveats();
  }

  private String title() {
    return file.getFileName().toString().replaceFirst("(?i)\\.json$", "");
  }

  private void write(String text) {
    try {
      Path onDisk = FilesRead.onDisk(file);
      Files.createDirectories(onDisk.toAbsolutePath().getParent());
      Files.writeString(onDisk, text, StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException e) {
      throw new BadInputException(e.getFile() + " already exists. Choose another name.", e);
    } catch (IOException e) {
      throw new BadInputException(file + " cannot be written. Choose another name or folder.", e);
    }
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          "\"" + name + "\" cannot be the name of a file. Choose another.", e);
    }
  }
}
