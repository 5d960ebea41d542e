package org.redd.app;

import static java.util.Comparator.comparing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.report.describe.ListJob;
import org.redd.table.FilesRead;
import org.redd.table.TextFiles;
import org.redd.text.BadInputException;
import org.redd.text.Json;

/** The scenarios that the Stock page offers: the bundled ones, and those in the folder. */
final class StockList implements Endpoints {
  /** Deep enough for results/NAME/run.json, and shallow enough for a home folder. */
  private static final int DEPTH = 3;

  private static final int MOST_FILES = 200;
  private static final Set<String> NOT_SCENARIOS = Set.of("fit", "backtest", "status");

  /**
   * One that can be picked.
   *
   * @param scenario as {@link Draft} names it
   */
  record Offer(String scenario, String title, String description, String group) {}

  record Offers(String folder, List<Offer> own, List<Offer> bundled) {}

  private final AppFolder folder;
  private @Nullable List<Offer> bundled;

  StockList(AppFolder folder) {
    this.folder = folder;
  }

  @Override
  public void addTo(Routes routes) {
    routes.get(
        "stocks",
        request -> Routes.reply(request, new Offers(folder.root().toString(), own(), bundled())));
  }

  private synchronized List<Offer> bundled() {
    if (bundled == null) {
      bundled =
          ListJob.run().stream()
              .filter(file -> file.command().equals("run"))
              .map(
                  file ->
                      new Offer(
                          file.name(),
                          file.title(),
                          file.description(),
                          file.purpose() == null ? "Others" : file.purpose().heading()))
              .toList();
    }
    return bundled;
  }

  /** The newest first. */
  private List<Offer> own() {
    return jsonFiles(folder.root().toFile(), DEPTH)
        .sorted(comparing(File::lastModified).reversed())
        .limit(MOST_FILES)
        .flatMap(file -> offer(file.toPath()).stream())
        .toList();
  }

  private static Stream<File> jsonFiles(File folder, int depth) {
    File[] files = depth == 0 ? null : folder.listFiles(file -> !file.getName().startsWith("."));
    return Stream.ofNullable(files)
        .flatMap(Arrays::stream)
        .filter(file -> FilesRead.allows(file.toPath()))
        .flatMap(file -> file.isDirectory() ? jsonFiles(file, depth - 1) : Stream.of(file))
        .filter(file -> file.isFile() && file.getName().toLowerCase(Locale.ROOT).endsWith(".json"));
  }

  private Optional<Offer> offer(Path file) {
    String name = folder.root().relativize(file).toString().replace(File.separatorChar, '/');
    try {
      String text = TextFiles.read(file);
      return text.contains("\"formatVersion\"") ? offer(name, text) : Optional.empty();
    } catch (BadInputException unreadable) {
      return Optional.empty();
    }
  }

  private static Optional<Offer> offer(String name, String text) {
    JsonNode json;
    try {
      json = Json.tree(text);
    } catch (JsonProcessingException e) {
      // It is offered, so that picking it says what is wrong.
      return Optional.of(new Offer(name, "", "", "Scenarios"));
    }
    if (NOT_SCENARIOS.contains(json.path("command").asText())) {
      return Optional.empty();
    }
    boolean result = json.has("command");
    JsonNode scenario = result ? json.path("scenario") : json;
    return Optional.of(
        new Offer(
            name,
            scenario.path("title").asText(),
            scenario.path("description").asText(),
            result ? "Earlier results" : "Scenarios"));
  }
}
