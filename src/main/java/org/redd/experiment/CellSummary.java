package org.redd.experiment;

import java.util.List;

/**
 * All that is kept of a finished cell. Every table and report of a sweep is made from these.
 *
 * @param cell its place in the study, from 0
 */
public record CellSummary(int cell, List<MetricResult> metrics) {}
