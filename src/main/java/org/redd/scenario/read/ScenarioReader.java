package org.redd.scenario.read;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.json.JsonReader;
import org.redd.scenario.json.Lever;
import org.redd.scenario.json.Merge;
import org.redd.scenario.json.Node;
import org.redd.scenario.json.Sources;
import org.redd.scenario.study.Study;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Source;
import org.redd.table.Encodings;
import org.redd.table.FilesRead;
import org.redd.text.BadInputException;
import org.redd.text.Spelling;

/** Finds a scenario by name or path and reads it, with everything it extends and refers to. */
public final class ScenarioReader {
  /** The version of the scenario and run.json formats that this release writes. */
  public static final int FORMAT_VERSION = 1;

  static final String VERSION_KEY = "formatVersion";
  static final String EXTEND = "extend";
  static final String NAME = "name";
  private static final int MOST_EXTENDED = 20;

  /**
   * What a file holds.
   *
   * @param options the options of an earlier run, when the file is its run.json
   */
  public record Opened(Scenario scenario, @Nullable SavedOptions options) {}

  private final Location top;
  private final DataTables tables = new DataTables();
  private final List<String> chain = new ArrayList<>();

  private final List<Change> changes = new ArrayList<>();
  private int extended;

  private ScenarioReader(Location top) {
    this.top = top;
  }

  /** Opens a bundled scenario, a scenario file or a run.json. */
  public static Opened open(String nameOrPath) {
    return open(locate(nameOrPath));
  }

  static Opened open(Location location) {
    Node.Fields file = parse(location);
    SavedOptions options = SavedOptions.isRunFile(file) ? SavedOptions.of(file) : null;
    Node.Fields body = body(file);
    String name = body.text(NAME).orElse(stem(Path.of(location.name())));
    ScenarioReader reader = new ScenarioReader(location);
    Node.Fields root =
        (Node.Fields) TableEntries.expand(reader.resolve(body, location), reader.tables.byName());
    return new Opened(new Scenario(name, root, reader.tables.byName(), reader.changes), options);
  }

  /** Opens a scenario, leaving aside any saved options. */
  public static Scenario read(String nameOrPath) {
    return open(nameOrPath).scenario();
  }

  /** How a file at {@code from} must name a scenario in order to extend it. */
  public static String reference(String nameOrPath, Path from) {
    if (locate(nameOrPath) instanceof Location.OnDisk file) {
      Path folder = requireNonNull(FilesRead.onDisk(from).toAbsolutePath().normalize().getParent());
      return folder
          .relativize(FilesRead.onDisk(file.path()).toAbsolutePath().normalize())
          .toString()
          .replace('\\', '/');
    }
    return nameOrPath;
  }

  static String stem(Path file) {
    return file.getFileName().toString().replaceFirst("(?i)\\.json$", "");
  }

  static Location locate(String typed) {
    return locate(typed, Location.OnDisk.of(typed), BadInputException::new);
  }

  /** A bundled name always means the bundled scenario; a file of that name is ./name.json. */
  private static Location locate(
      String name, Location file, Function<String, BadInputException> refusal) {
    Optional<Location> bundled = Catalogue.find(name);
    if (bundled.isPresent()) {
      return bundled.get();
    }
    for (String ending : List.of("", ".json", "/run.json")) {
      Location candidate = ending.isEmpty() ? file : Location.OnDisk.of(file.name() + ending);
      if (candidate.exists()) {
        return candidate;
      }
    }
    List<String> known = new ArrayList<>(Catalogue.scenarios());
    known.addAll(Catalogue.studies());
    String problem =
        "there is no file or bundled scenario \"%s\". %s"
            .formatted(
                name,
                Spelling.nearest(name, known).isPresent()
                    ? Spelling.hint(name, known)
                    : "Check the path, or see `redd list`.");
    throw refusal.apply(problem);
  }

  static Node.Fields parse(Location location) {
    Node.Fields file = JsonReader.file(location.name(), Encodings.decode(location.bytes()));
    Node version = file.get(VERSION_KEY);
    if (!(version instanceof Node.Scalar scalar)) {
      String hint =
          Spelling.nearest(VERSION_KEY, file.fields().keySet())
              .map(typed -> " Is \"" + typed + "\" a misspelling of it?")
              .orElse("");
      throw new Place(file.origin(), "")
          .error("add \"%s\": %s at the top.%s".formatted(VERSION_KEY, FORMAT_VERSION, hint));
    }
    if (scalar.json().asDouble() != FORMAT_VERSION) {
      throw new Place(version.origin(), VERSION_KEY)
          .error(
              "this Redd reads format %s, not %s. Correct it, or get a newer Redd."
                  .formatted(FORMAT_VERSION, scalar.json()));
    }
    String command = file.text("command").orElse("");
    if (command.equals("fit") || command.equals("backtest")) {
      throw new BadInputException(
          "%s records a %s, not a scenario. Give it to `redd %s`."
              .formatted(location.name(), command, command));
    }
    if (file.text("command").equals(Optional.of("status"))) {
      throw new BadInputException(
          location.name() + " records a status, not a scenario. Give it to `redd status`.");
    }
    return file;
  }

  private static Node.Fields body(Node.Fields file) {
    return SavedOptions.isRunFile(file) ? file.object(SavedOptions.SCENARIO) : file;
  }

  private Node.Fields resolve(Node.Fields file, Location location) {
    Node.Fields own = file.with(VERSION_KEY, null).with("$schema", null).with(NAME, null);
    if (!(Sources.pushDown(tables.load(own, location), Source.UNSTATED)
        instanceof Node.Fields sourced)) {
      throw new Place(file.origin(), "").error("a scenario needs more than a \"value\".");
    }
    Node.Fields body = withLeverShorthand(sourced.with(EXTEND, null));
    Node extend = sourced.get(EXTEND);
    if (extend == null) {
      return body;
    }
    chain.add(location.name());
    List<Node> parents = extend instanceof Node.Items list ? list.items() : List.of(extend);
    Node.Fields base =
        parents.stream()
            .map(parent -> parent(parent, location))
            .reduce(Merge::of)
            .orElse(new Node.Fields(file.origin(), Map.of()));
    chain.remove(chain.size() - 1);
    refuseMisspeltLevers(base.object(Scenario.LEVERS), sourced.object(Scenario.LEVERS));
    if (location instanceof Location.OnDisk) {
      noteChanges(base.object(Scenario.LEVERS), body.object(Scenario.LEVERS));
    }
    return Merge.of(inherited(base), body);
  }

  /** Leaves out what describes a file itself, and not the files built on it. */
  static Node.Fields inherited(Node.Fields base) {
    return base.with("title", null)
        .with("description", null)
        .with("purpose", null)
        .with(Study.KEY, null);
  }

  /** A user's file that changes an inherited lever means it to act, as {@code --set} does. */
  private void noteChanges(Node.Fields inherited, Node.Fields own) {
    own.forEach(
        (name, lever) -> {
          Node value = Scenario.defaultOf(lever);
          if (value != null && inherited.has(name)) {
            changes.add(Change.ofLever(name, value));
          }
        });
  }

  private Node.Fields parent(Node reference, Location child) {
    Place place = new Place(reference.origin(), EXTEND);
    String name =
        reference.text().orElseThrow(() -> place.error("name a scenario, in double quotes."));
    Location parent = locate(name, child.sibling(name), place::error);
    boolean replaced = top instanceof Location.Unsaved unsaved && parent.isAt(unsaved.path());
    if (replaced || chain.contains(parent.name()) || ++extended > MOST_EXTENDED) {
      throw place.error(
          "the files extend each other in a loop, or more than %s files: %s, then %s. Remove one \"extend\"."
              .formatted(MOST_EXTENDED, String.join(", then ", chain), parent.name()));
    }
    return resolve(body(parse(parent)), parent);
  }

  /** {@code "capacity": 742} among the levers is short for {@code {"default": 742}}. */
  private static Node.Fields withLeverShorthand(Node.Fields body) {
    Node levers =
        body.object(Scenario.LEVERS)
            .mapChildren(
                (name, lever) ->
                    (lever instanceof Node.Scalar && !lever.isNull()) || Lever.isRate(lever)
                        ? new Node.Fields(lever.origin(), Map.of(Scenario.DEFAULT, lever))
                        : lever);
    return body.with(Scenario.LEVERS, levers);
  }

  /** A misspelt lever would otherwise be a new lever that nothing uses, and change nothing. */
  private static void refuseMisspeltLevers(Node.Fields inherited, Node.Fields own) {
    own.forEach(
        (name, lever) -> {
          boolean declared = lever instanceof Node.Fields object && object.has("meaning");
          if (!inherited.has(name) && !declared) {
            throw new Place(lever.origin(), Scenario.LEVERS)
                .error(
                    "there is no lever \"%s\" to change. %s To declare a new one, give it a \"meaning\"."
                        .formatted(name, Spelling.hint(name, inherited.fields().keySet())));
          }
        });
  }
}
