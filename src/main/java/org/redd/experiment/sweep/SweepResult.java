package org.redd.experiment.sweep;

import java.util.List;
import org.redd.experiment.RunSummary;
import org.redd.experiment.metrics.MetricResult;

/**
 * What {@code redd sweep} found.
 *
 * @param cells every combination of the axes' values; the last axis changes fastest
 */
public record SweepResult(RunSummary run, List<Axis> axes, List<Cell> cells) {

  /**
   * A varied lever.
   *
   * @param numeric whether every value parses as a number; values stand in the order given
   */
  public record Axis(
      String lever, String meaning, String unit, boolean numeric, List<String> values) {}

  /** One combination, with a value for each axis in order. */
  public record Cell(List<String> values, List<MetricResult> metrics) {}
}
