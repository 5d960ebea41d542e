package org.redd.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.redd.scaffold.NewScenario;
import org.redd.scaffold.SavedFit;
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
    NewScenario scenario = NewScenario.named(name);
    Optional<SavedFit> fit = fromFit.open();
    List<String> caveats = List.of();
    if (fit.isEmpty()) {
      scenario.writeFrom(from == null ? "sakinaw" : from, full);
    } else if (from != null || full) {
      throw new BadInputException(
          "--from-fit writes a whole scenario by itself. Leave out --from and --full.");
    } else {
      caveats = scenario.writeFrom(fit.get(), fromFit.facts());
    }
    PrintWriter out = spec.commandLine().getOut();
    out.printf("Wrote %s. Edit it, then: redd run %1$s%n", scenario.file());
    caveats.forEach(caveat -> out.println("Note: " + caveat));
  }
}
