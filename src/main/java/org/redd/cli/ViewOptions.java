package org.redd.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Model;
import org.redd.scenario.read.MapFile;
import org.redd.scenario.read.SavedOptions;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.value.YearSpan;
import org.redd.simulation.Setup;
import org.redd.text.BadInputException;
import org.redd.text.Spelling;
import org.redd.view.map.HabitatMap;
import org.redd.view.map.MapReader;
import org.redd.view.recording.ViewSpec;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code view} and {@code replay} show. */
final class ViewOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Mixin private ScenarioOptions scenarioOptions;

  @Option(names = "--trial", paramLabel = "N", description = "The trial to show. Default: 1.")
  private String trial = "1";

  @Option(names = "--seed", paramLabel = "S", description = "As for `redd run`. Default: 1.")
  private @Nullable String seed;

  @Option(
      names = "--stock",
      paramLabel = "NAME",
      description = "The stock to show, when there are several.")
  private @Nullable String stock;

  @Option(
      names = "--years",
      paramLabel = "FROM-TO",
      description = "The years to show. Default: all that are reported.")
  private @Nullable String years;

  @Option(
      names = "--map",
      paramLabel = "FILE",
      description = "A GeoJSON file or a bundled map. Default: the scenario's.")
  private @Nullable String map;

  ViewSpec open() {
    ScenarioReader.Opened opened = scenarioOptions.open();
    Scenario scenario = opened.scenario();
    SavedOptions saved = opened.options();
    Model model = scenario.model();
    long chosenSeed =
        seed != null
            ? TrialOptions.whole("--seed", seed, Long.MIN_VALUE, Long.MAX_VALUE)
            : saved != null ? saved.seed() : 1;
    Setup setup = new Setup(model, chosenSeed, saved != null ? saved.resolution() : null);
    String name = stock(setup);
    Resolution was = setup.resolutionOf(requireNonNull(model.stocks().get(name)));
    boolean individual = was == Resolution.INDIVIDUAL;
    ViewSpec.Choices choices =
        new ViewSpec.Choices(
            name,
            chosenSeed,
            (int) TrialOptions.whole("--trial", trial, 1, 1_000_000_000),
            individual ? setup.resolution() : null,
            years(model.years().simulated()),
            map(scenario));
    if (!individual) {
      scenario = scenario.with("stocks." + name + ".resolution", "individual");
      Terminal.paragraph(
          spec.commandLine().getErr(),
          "",
          ("%s is shown fish by fish, not at its %s resolution. It meets the same environment as in"
                  + " `redd run`, but its counts differ by chance.")
              .formatted(name, was));
    }
    return new ViewSpec(
        scenario,
        choices,
        scenarioOptions.settings().stream().map(set -> set.name() + " = " + set.value()).toList());
  }

  /** The one named, or the only one, or the only one that is followed fish by fish. */
  private String stock(Setup setup) {
    Set<String> names = setup.model().stocks().keySet();
    if (stock != null) {
      if (!names.contains(stock)) {
        throw new BadInputException(
            "--stock %s: there is no such stock. %s".formatted(stock, Spelling.hint(stock, names)));
      }
      return stock;
    }
    List<String> candidates =
        setup.model().stocks().entrySet().stream()
            .filter(
                each ->
                    names.size() == 1
                        || setup.resolutionOf(each.getValue()) == Resolution.INDIVIDUAL)
            .map(each -> each.getKey())
            .toList();
    if (candidates.size() != 1) {
      throw new BadInputException(
          "one stock is shown at a time. Add --stock with one of: "
              + String.join(", ", names)
              + ".");
    }
    return candidates.get(0);
  }

  private @Nullable YearSpan years(YearSpan simulated) {
    if (years == null) {
      return null;
    }
    if (years.matches("\\d{1,4}([-:]\\d{1,4})?")) {
      String[] ends = years.split("[-:]", -1);
      YearSpan span =
          new YearSpan(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]));
      if (span.length() > 0 && span.overlap(simulated).equals(span)) {
        return span;
      }
    }
    throw new BadInputException(
        "--years %s: give a year or a span within %s.".formatted(years, simulated));
  }

  private HabitatMap map(Scenario scenario) {
    String named = scenario.model().map();
    if (map != null || named == null) {
      return MapReader.read(map != null ? map : MapReader.GENERIC, Path.of(""));
    }
    Optional<MapFile> own = MapFile.of(scenario);
    if (own.isPresent()) {
      return MapReader.read(own.get());
    }
    // It is bundled, or else this says where it was looked for.
    Path typed = Path.of(spec.positionalParameters().get(0).<String>getValue());
    return MapReader.read(named, Files.isDirectory(typed) ? typed : typed.resolveSibling(""));
  }
}
