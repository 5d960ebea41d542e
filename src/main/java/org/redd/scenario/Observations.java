package org.redd.scenario;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.redd.scenario.json.Node;
import org.redd.scenario.json.Sources;
import org.redd.scenario.value.Place;
import org.redd.text.Json;

/**
 * Real counts to hold a run against. They change nothing in the simulation.
 *
 * @param file the name of the file that they came from
 * @param quantity what was counted
 */
public record Observations(
    String file, String yearColumn, String countColumn, Quantity quantity, List<Counts> stocks) {

  private static final ObjectMapper JSON =
      Json.builder()
          .enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING)
          .enable(
              DeserializationFeature.READ_ENUMS_USING_TO_STRING,
              DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES,
              DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .build();

  /**
   * One stock's counts.
   *
   * @param rows which rows were taken, such as {@code stock is "Cultus-Late"}; empty for all
   * @param blanks how many of those rows had no count
   */
  public record Counts(String stock, String rows, SortedMap<Integer, Double> byYear, int blanks) {
    public Counts {
      if (byYear.values().stream().anyMatch(count -> !(count >= 0))) {
        throw new IllegalArgumentException("a count is negative");
      }
      byYear = Collections.unmodifiableSortedMap(new TreeMap<>(byYear));
    }
  }

  public Observations {
    stocks = List.copyOf(stocks);
  }

  /** Not bound as a scenario is, since a column's name may hold a $ and mean no lever. */
  public static Observations of(Node saved, String path) {
    try {
      return JSON.treeToValue(Sources.toJson(saved), Observations.class);
    } catch (JsonProcessingException e) {
      throw new Place(saved.origin(), path)
          .error("these counts are damaged. Remove them, and give their file with --observed.");
    }
  }

  public JsonNode toJson() {
    return JSON.valueToTree(this);
  }
}
