package org.redd.experiment.reproduce;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.stock.Resolution;

/**
 * One calculation, and the published figures that it should give. Null takes the paper's default.
 *
 * @param set as {@code --set}
 * @param vary as {@code --vary}
 * @param rows makes this a pattern, which stands for one case a row of a table
 */
public record PublishedCase(
    String label,
    Kind kind,
    @Nullable String scenario,
    @Nullable Resolution resolution,
    @Nullable Integer trials,
    Map<String, String> set,
    Map<String, String> vary,
    @Nullable Fitted fit,
    @Nullable PublishedRows rows,
    List<Figure> figures) {

  public PublishedCase {
    kind = requireNonNullElse(kind, Kind.METRICS);
    set = requireNonNullElse(set, Map.of());
    vary = requireNonNullElse(vary, Map.of());
  }

  /** What is calculated. */
  public enum Kind {
    /** The scenario's metrics, averaged evenly over whatever is varied. */
    METRICS,
    /** The least room for spawners that meets the targets. */
    @JsonProperty("criticalCapacity")
    CRITICAL_CAPACITY,
    /** The value of the varied lever at which a metric first reaches a level. */
    CROSSING,
    /** The value of the varied lever at which a metric is highest. */
    PEAK,
    /** The quantities of a stock-recruit fit. */
    FIT
  }

  /**
   * A fit to a table under parameters/, with options named as in {@code redd fit}.
   *
   * @param yearColumn where {@code firstYear} and {@code exceptYears} look; null keeps every year
   */
  public record Fitted(
      String table,
      String model,
      @Nullable String spawners,
      List<String> where,
      @Nullable Double priorCapacity,
      @Nullable String yearColumn,
      int firstYear,
      List<Integer> exceptYears) {
    public Fitted {
      where = requireNonNullElse(where, List.of());
      exceptYears = requireNonNullElse(exceptYears, List.of());
    }
  }

  /**
   * A table of a paper's results. Its rows are those that match the case's {@code set}.
   *
   * @param levers the columns that set levers; a figure takes its value from the column it names
   */
  public record PublishedRows(String table, List<String> levers) {}

  /**
   * A number to compare. Its two claims are written as {@link PublishedClaim} reads them.
   *
   * @param of a metric; for a fit, a quantity at the mode, or {@code median} and a quantity
   * @param unit the stock or group; the first if null
   * @param reaches the level of a crossing
   * @param times converts to the units of the claims
   * @param minus an earlier case, whose value is taken from this one's
   * @param dividedBy an earlier case, whose value divides this one's
   * @param says the paper's statement, where the claim is an assumed reading of it
   * @param note the title of the note that explains a difference from the paper, or from the check
   *     if the paper gives no value
   * @param check this project's own second calculation, on the same reading of the paper
   */
  public record Figure(
      String of,
      @Nullable String unit,
      @Nullable String label,
      @Nullable Double reaches,
      @Nullable Double times,
      @Nullable String minus,
      @Nullable String dividedBy,
      @Nullable String says,
      @Nullable String note,
      @Nullable String paper,
      @Nullable String check) {

    public String title() {
      return label != null ? label : unit != null ? unit + ": " + of : of;
    }

    /** With a value from a table put before its tolerance. */
    Figure stating(String value) {
      return new Figure(
          of,
          unit,
          label,
          reaches,
          times,
          minus,
          dividedBy,
          says,
          note,
          value + " " + paper,
          check);
    }
  }
}
