package org.redd.report.fit;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.Locale;
import org.redd.experiment.Version;
import org.redd.fit.FitOptions;
import org.redd.fit.FitResult;
import org.redd.fit.data.BroodColumns;
import org.redd.table.Table;
import org.redd.table.TableFormat;
import org.redd.table.TableReader;
import org.redd.table.TextFiles;
import org.redd.text.BadInputException;
import org.redd.text.Json;

/** The run.json of a fit. It holds the table too, so it repeats the fit with no other file. */
public record FitRecord(
    int formatVersion, String version, String command, long seed, FitOptions options, Table data) {
  public static final int FORMAT_VERSION = 1;
  private static final String COMMAND = "fit";
  private static final ObjectMapper MAPPER = mapper();

  /** An earlier fit's run.json, or else a table with the default seed and options. */
  public static FitRecord open(Path file, TableFormat format) {
    return isRunJson(file, format)
        ? read(file)
        : of(1, FitOptions.DEFAULTS, TableReader.read(file, format));
  }

  /** Whether a file is the run.json that this command wrote. */
  public static boolean isFrom(String command, Path file, TableFormat format) {
    try {
      return isRunJson(file, format)
          && MAPPER.readTree(TextFiles.read(file)).path("command").asText().equals(command);
    } catch (JsonProcessingException e) {
      throw edited(file, command, e);
    }
  }

  private static boolean isRunJson(Path file, TableFormat format) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
      return false;
    }
    if (!format.equals(TableFormat.UNSTATED)) {
      throw new BadInputException(
          file
              + " holds its table as it was read. Give --sheet, --decimal, --encoding and --missing with the table itself.");
    }
    return true;
  }

  static String json(FitResult result) {
    return json(of(result.seed(), result.options(), result.table()));
  }

  /** The text of a record that holds a fit's options and table. */
  public static String json(Record saved) {
    return Json.indented(MAPPER.valueToTree(saved));
  }

  private static FitRecord of(long seed, FitOptions options, Table data) {
    return new FitRecord(FORMAT_VERSION, Version.NUMBER, COMMAND, seed, options, data);
  }

  public static FitRecord read(Path file) {
    return read(file, COMMAND, FitRecord.class);
  }

  /** The run.json of a fit, or of a command that repeats one. */
  public static <T extends Record> T read(Path file, String command, Class<T> type) {
    String text = TextFiles.read(file);
    try {
      JsonNode json = MAPPER.readTree(text);
      if (!json.path("command").asText().equals(command)) {
        throw new BadInputException(
            file
                + " is not the run.json of a fit. Give a table of spawners and recruits, or use `redd run`.");
      }
      if (json.path("formatVersion").asInt() != FORMAT_VERSION) {
        throw new BadInputException(
            "%s: this Redd reads formatVersion %s. Use the Redd that wrote the file."
                .formatted(file, FORMAT_VERSION));
      }
      return MAPPER.readValue(text, type);
    } catch (JsonProcessingException e) {
      throw edited(file, command, e);
    }
  }

  private static BadInputException edited(Path file, String command, JsonProcessingException e) {
    JsonLocation at = e.getLocation();
    return new BadInputException(
        "%s%s: this is not as `redd %s` wrote it. Undo the edit, and change options on the command line."
            .formatted(file, at == null ? "" : ", line " + at.getLineNr(), command),
        e);
  }

  /** Every key must be there, and only an unnamed column or an absent prior may be null. */
  private static ObjectMapper mapper() {
    JsonSetter.Value never = JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL);
    return Json.builder()
        .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
        .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
        .defaultSetterInfo(never)
        .withConfigOverride(
            Double.class, type -> type.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.SET)))
        .addMixIn(BroodColumns.class, OptionalStock.class)
        .build();
  }

  private interface OptionalStock {
    @JsonSetter(nulls = Nulls.SET)
    String stock();
  }
}
