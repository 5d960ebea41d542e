package org.redd.report.status;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.Locale;
import org.redd.experiment.Version;
import org.redd.table.Table;
import org.redd.table.TableFormat;
import org.redd.table.TableReader;
import org.redd.table.TextFiles;
import org.redd.text.BadInputException;
import org.redd.text.Json;

/** The run.json of a status. It holds the table too, so it needs no other file. */
public record StatusRecord(
    int formatVersion, String version, String command, StatusOptions options, Table data) {
  private static final int FORMAT_VERSION = 1;
  private static final String COMMAND = "status";
  private static final ObjectMapper MAPPER = Json.builder().build();

  /** A table with these options, or an earlier run.json with these laid over its own. */
  public static StatusRecord open(Path file, TableFormat format, StatusOptions options) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      return of(options, TableReader.read(file, format));
    }
    if (!format.equals(TableFormat.UNSTATED)) {
      throw new BadInputException(
          file + " holds its table as it was read. Give the flags for a table with the table.");
    }
    String refusal =
        file + " is not a run.json as `redd status` writes it. Give a table of yearly spawners.";
    try {
      JsonNode json = MAPPER.readTree(TextFiles.read(file));
      if (!json.path("command").asText().equals(COMMAND)
          || json.path("formatVersion").asInt() != FORMAT_VERSION
          || !json.hasNonNull("options")
          || !json.hasNonNull("data")) {
        throw new BadInputException(refusal);
      }
      StatusRecord saved = MAPPER.treeToValue(json, StatusRecord.class);
      return of(options.over(saved.options), saved.data);
    } catch (JsonProcessingException e) {
      throw new BadInputException(refusal, e);
    }
  }

  String json() {
    return Json.indented(MAPPER.valueToTree(this));
  }

  private static StatusRecord of(StatusOptions options, Table data) {
    return new StatusRecord(FORMAT_VERSION, Version.NUMBER, COMMAND, options, data);
  }
}
