package org.redd.report.reproduce;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.util.List;
import java.util.Optional;
import org.redd.experiment.Version;
import org.redd.experiment.reproduce.PaperValidation;
import org.redd.experiment.reproduce.PublishedPaper;
import org.redd.experiment.reproduce.PublishedPapers;
import org.redd.report.output.ResultFolder;
import org.redd.scenario.read.ScenarioReader;
import org.redd.table.TextFiles;
import org.redd.text.BadInputException;
import org.redd.text.Json;
import org.redd.text.WholeNumbers;

/**
 * The run.json of {@code redd reproduce}: the papers, the seed, and the trials if they were given.
 */
public record SavedValidation(File file, JsonNode json) {
  public static final String COMMAND = "reproduce";

  public static String text(PaperValidation asked) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("formatVersion", ScenarioReader.FORMAT_VERSION).put("version", Version.NUMBER);
    json.put("command", COMMAND).put("seed", asked.seed());
    ObjectNode options = json.putObject("options");
    if (asked.trials() != null) {
      options.put("trials", asked.trials());
    }
    asked.papers().stream().map(PublishedPaper::scenario).forEach(options.putArray("papers")::add);
    return Json.indented(json);
  }

  /** Empty unless this names such a run.json, or its folder. */
  public static Optional<SavedValidation> at(String path) {
    File file =
        new File(path).isDirectory() ? new File(path, ResultFolder.RUN_JSON) : new File(path);
    if (!file.isFile()) {
      return Optional.empty();
    }
    try {
      return Optional.of(Json.tree(TextFiles.read(file.toPath())))
          .filter(json -> json.path("command").asText().equals(COMMAND))
          .map(json -> new SavedValidation(file, json));
    } catch (JsonProcessingException another) {
      return Optional.empty();
    }
  }

  public PaperValidation read(int threads) {
    JsonNode papers = json.at("/options/papers");
    if (json.path("formatVersion").asInt() != ScenarioReader.FORMAT_VERSION
        || !papers.isArray()
        || papers.isEmpty()) {
      throw new BadInputException(
          file
              + " is not as this Redd's `reproduce` writes it. Undo the edit, or get a newer Redd.");
    }
    JsonNode trials = json.at("/options/trials");
    List<PublishedPaper> named =
        papers
            .valueStream()
            .flatMap(name -> PublishedPapers.named(name.asText()).stream())
            .toList();
    return new PaperValidation(
        named,
        WholeNumbers.seed(file + ", seed", json.path("seed").asText()),
        trials.isMissingNode() ? null : WholeNumbers.count(file + ", trials", trials.asText()),
        threads);
  }
}
