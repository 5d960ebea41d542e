package org.redd.experiment;

import java.util.List;

/** What {@code redd run} found. */
public record RunResult(RunSummary run, List<MetricResult> metrics, List<UnitResult> units) {}
