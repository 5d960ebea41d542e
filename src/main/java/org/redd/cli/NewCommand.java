package org.redd.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.redd.scaffold.FittedScenario;
import org.redd.scaffold.SavedFit;
import org.redd.scaffold.Templates;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.text.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "new",
    description = "Starts a scenario file of your own from another, or from a fit.")
final class NewCommand implements Runnable {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "NAME", description = "The file to write; .json is added if missing.")
  private String name = "";

  @Option(
      names = "--from",
      paramLabel = "SCENARIO",
      description = "The scenario to start from. Default: sakinaw.")
  private @Nullable String from;

  @Option(
      names = "--full",
      description = "Writes a whole copy to edit, in place of a short file that extends it.")
  private boolean full;

  @Mixin private FromFitOptions fromFit = new FromFitOptions();

  @Override
  public void run() {
    Path file = path(name.toLowerCase(Locale.ROOT).endsWith(".json") ? name : name + ".json");

    String title = file.getFileName().toString().replaceFirst("(?i)\\.json$", "");
    Optional<SavedFit> fit = fromFit.open();
    if (fit.isEmpty()) {
      String source = from == null ? "sakinaw" : from;
      Scenario base = ScenarioReader.read(source);
      write(
          file,
          full
              ? Templates.copy(base, title)
              : Templates.extension(base, ScenarioReader.reference(source, file), title));
    } else if (from != null || full) {
      throw new BadInputException(
          "--from-fit writes a whole scenario by itself. Leave out --from and --full.");
    } else {
      FittedScenario fitted = new FittedScenario(fit.get(), fromFit);
      write(file, fitted.text(file, title));
      fitted.caveats().forEach(caveat -> spec.commandLine().getOut().println("Note: " + caveat));
    }
  }

  private void write(Path file, String text) {
    try {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException e) {
      throw new BadInputException(e.getFile() + " already exists. Choose another name.", e);
    } catch (IOException e) {
      throw new BadInputException(file + " cannot be written. Choose another name or folder.", e);
    }
    spec.commandLine().getOut().println("Wrote " + file + ". Edit it, then: redd run " + file);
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
