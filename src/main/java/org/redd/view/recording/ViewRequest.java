package org.redd.view.recording;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Model;
import org.redd.scenario.read.MapFile;
import org.redd.scenario.read.SavedOptions;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.value.YearSpan;
import org.redd.simulation.Setup;
import org.redd.table.FilesRead;
import org.redd.text.BadInputException;
import org.redd.text.Numbers;
import org.redd.text.Spelling;
import org.redd.view.map.HabitatMap;
import org.redd.view.map.MapReader;

/**
 * What the user asks to see. A null leaves that choice to the scenario or its run.json.
 *
 * @param source the scenario's name or path, beside which its map is looked for
 * @param settings the changes made to it, as captions
 */
public record ViewRequest(
    ScenarioReader.Opened opened,
    String source,
    List<String> settings,
    int trial,
    @Nullable Long seed,
    @Nullable String stock,
    @Nullable String years,
    @Nullable String map,
    @Nullable Resolution resolution) {
  /** In a whole trial. The view runs it several times, and more would keep the user waiting. */
  private static final int MOST_AGENTS = 300_000;

  public ViewSpec open(Consumer<String> notes) {
    Scenario scenario = opened.scenario();
    SavedOptions saved = opened.options();
    Model model = scenario.model();
    long chosenSeed = seed != null ? seed : saved != null ? saved.seed() : 1;
    Setup setup = new Setup(model, chosenSeed, saved != null ? saved.resolution() : null);
    String name = stock(setup);
    if (resolution != null && !resolution.hasIndividuals()) {
      throw new BadInputException(
          "--resolution %s has only counts, and no fish to draw. Use agent or individual."
              .formatted(resolution));
    }
    Resolution was = setup.resolutionOf(requireNonNull(model.stocks().get(name)));
    // A saved run, or a resolution given with --set, is shown as it is.
    boolean settled =
        was == Resolution.AGENT
            || (was == Resolution.INDIVIDUAL
                && (saved != null
                    || settings.stream().anyMatch(set -> set.endsWith("resolution = individual"))));
    Resolution shown = resolution != null ? resolution : settled ? was : Resolution.AGENT;
    boolean tooLarge = false;
    if (resolution == null && !settled) {
      double adults = at(Resolution.INDIVIDUAL, setup, name, false).adults();
      tooLarge = adults > MOST_AGENTS;
      if (tooLarge) {
        shown = Resolution.INDIVIDUAL;
        notes.accept(
            "%s has %s adults in this trial, too many to show as agents. A sample of individuals is shown."
                .formatted(name, Numbers.readable(adults)));
      }
    }
    if (shown != was) {
      notes.accept(
          ("%s is shown at the %s resolution, not at its %s resolution. It meets the same environment as in"
                  + " `redd run`, but its counts differ by chance.%s")
              .formatted(
                  name,
                  shown,
                  was,
                  was.hasIndividuals()
                      ? " Add --resolution " + was + " to see that very trial."
                      : ""));
    }
    return at(shown, setup, name, tooLarge);
  }

  /** The view with one stock at a resolution. */
  private ViewSpec at(Resolution shown, Setup setup, String name, boolean tooLarge) {
    Scenario scenario = opened.scenario();
    Model model = scenario.model();
    boolean same = shown == setup.resolutionOf(requireNonNull(model.stocks().get(name)));
    return new ViewSpec(
        same ? scenario : scenario.with("stocks." + name + ".resolution", shown.toString()),
        new ViewSpec.Choices(
            name,
            setup.seed(),
            trial,
            same ? setup.resolution() : null,
            years(model.years().simulated()),
            map(scenario),
            tooLarge),
        settings);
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
                each -> names.size() == 1 || setup.resolutionOf(each.getValue()).hasIndividuals())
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
    Path typed = Path.of(source);
    return MapReader.read(
        named, Files.isDirectory(FilesRead.onDisk(typed)) ? typed : typed.resolveSibling(""));
  }
}
