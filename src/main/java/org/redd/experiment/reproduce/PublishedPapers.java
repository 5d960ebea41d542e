package org.redd.experiment.reproduce;

import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redd.table.Table;
import org.redd.table.TableReader;
import org.redd.text.BadInputException;
import org.redd.text.Json;
import org.redd.text.Resources;

/** Reads the papers under parameters/published/. */
public final class PublishedPapers {
  private static final JsonMapper JSON =
      Json.builder().enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS).build();

  private PublishedPapers() {}

  public static List<PublishedPaper> all() {
    return Stream.of(json("papers", String[].class))
        .map(name -> json(name, PublishedPaper.class))
        .map(paper -> paper.with(paper.cases().stream().flatMap(PublishedPapers::byRow).toList()))
        .toList();
  }

  /** The paper with this scenario, or else those whose scenario and citation have every word. */
  public static List<PublishedPaper> named(String typed) {
    List<PublishedPaper> all = all();
    List<String> wanted = words(typed);
    List<PublishedPaper> found =
        all.stream().filter(paper -> words(paper.scenario()).equals(wanted)).toList();
    if (found.isEmpty() && !wanted.isEmpty()) {
      found = all.stream().filter(paper -> words(names(paper)).containsAll(wanted)).toList();
    }
    if (found.isEmpty()) {
      throw new BadInputException(
          "no paper is called \"%s\". Give its scenario, its author or both: %s."
              .formatted(
                  typed,
                  all.stream()
                      .map(paper -> paper.scenario() + " (" + paper.citation() + ")")
                      .collect(Collectors.joining(", "))));
    }
    return found;
  }

  /** A table under parameters/. */
  static Table table(String file) {
    return TableReader.read("parameters/" + file, Resources.bytes("/parameters/" + file));
  }

  private static String names(PublishedPaper paper) {
    return Stream.concat(
            Stream.of(paper.scenario(), paper.citation()),
            paper.cases().stream().flatMap(one -> Stream.ofNullable(one.scenario())))
        .collect(Collectors.joining(" "));
  }

  private static List<String> words(String text) {
    return Stream.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}]+", -1))
        .filter(word -> !word.isEmpty() && !word.equals("and"))
        .toList();
  }

  private static Stream<PublishedCase> byRow(PublishedCase pattern) {
    PublishedCase.PublishedRows rows = pattern.rows();
    if (rows == null) {
      return Stream.of(pattern);
    }
    Table table = table(rows.table());
    for (Map.Entry<String, String> setting : pattern.set().entrySet()) {
      table = table.where(setting.getKey(), setting.getValue());
    }
    Table matching = table;
    return matching.rows().stream().map(row -> filled(pattern, rows.levers(), matching, row));
  }

  private static PublishedCase filled(
      PublishedCase pattern, List<String> levers, Table table, Table.Row row) {
    Map<String, String> set = new LinkedHashMap<>(pattern.set());
    StringBuilder label = new StringBuilder(pattern.label());
    for (String lever : levers) {
      String value = row.text(table.column(lever));
      set.put(lever, value);
      label.append(", ").append(lever).append(' ').append(value);
    }
    return new PublishedCase(
        label.toString(),
        pattern.kind(),
        pattern.scenario(),
        pattern.resolution(),
        pattern.trials(),
        set,
        pattern.vary(),
        null,
        null,
        pattern.figures().stream()
            .filter(figure -> table.number(row, table.column(figure.of())).isPresent())
            .map(figure -> figure.stating(row.text(table.column(figure.of()))))
            .toList());
  }

  private static <T> T json(String name, Class<T> type) {
    String file = "published/" + name + ".json";
    try {
      return JSON.readValue(Resources.bytes("/parameters/" + file), type);
    } catch (IOException e) {
      throw new IllegalStateException("parameters/" + file + " cannot be read", e);
    }
  }
}
