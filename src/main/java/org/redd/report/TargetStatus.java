package org.redd.report;

import java.util.Comparator;
import java.util.List;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.MetricResult;

/** How a metric stands against its target, worst first. Several stand as their worst does. */
public enum TargetStatus {
  MISSED("missed", "not viable"),
  NO_VALUE("no value", "no verdict"),
  TOO_CLOSE("too close to call", "too close to call"),
  MET("met", "viable"),
  NO_TARGET("", "");

  private final String ofTarget;
  private final String verdict;

  TargetStatus(String ofTarget, String verdict) {
    this.ofTarget = ofTarget;
    this.verdict = verdict;
  }

  public static TargetStatus of(MetricResult metric) {
    MetricResult.Target target = metric.target();
    Estimate estimate = metric.estimate();
    if (target == null) {
      return NO_TARGET;
    }
    if (!Double.isFinite(estimate.value())) {
      return NO_VALUE;
    }
    // Without an interval nothing says that the next trial would agree.
    if (!Figures.hasInterval(estimate) || target.isTooCloseToCall(estimate)) {
      return TOO_CLOSE;
    }
    return target.isMetBy(estimate.value()) ? MET : MISSED;
  }

  public static TargetStatus ofAll(List<MetricResult> metrics) {
    return metrics.stream().map(TargetStatus::of).min(Comparator.naturalOrder()).orElse(NO_TARGET);
  }

  /** The word for one target. */
  public String ofTarget() {
    return ofTarget;
  }

  /** The word for a population. */
  public String verdict() {
    return verdict;
  }
}
