package org.redd.experiment.sweep;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.redd.experiment.MissedTarget;
import org.redd.experiment.metrics.MetricResult;

/**
 * All that is kept of a finished cell. Every table and report of a sweep is made from these.
 *
 * @param cell its place in the study, from 0
 */
public record CellSummary(int cell, List<MetricResult> metrics, List<MissedTarget> missed) {
  public CellSummary {
    // The checkpoints of version 0.1 have none.
    missed = requireNonNullElse(missed, List.of());
  }
}
