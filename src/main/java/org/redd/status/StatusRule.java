package org.redd.status;

/** The ends of the decision tree, in the order in which {@link StatusCriteria} tries them. */
public enum StatusRule {
  VERY_FEW(Status.RED, "under 1,500 spawners"),
  FEW_AND_UNDER_LOWER(Status.RED, "under 10,000 spawners and under the lower benchmark"),
  FEW_AND_LOW_TREND(Status.RED, "under 10,000 spawners and under 79% of the long-term mean"),
  FEW(Status.AMBER, "under 10,000 spawners"),
  UNDER_LOWER(Status.RED, "under the lower benchmark"),
  OVER_UPPER(Status.GREEN, "at least 1.1 times the upper benchmark"),
  BETWEEN_BENCHMARKS(Status.AMBER, "between the lower benchmark and 1.1 times the upper"),
  NO_GENERATION_MEAN(Status.NONE, "too few counts in the last generation"),
  NO_LONG_TREND(Status.NONE, "too few years for the long-term trend"),
  LOW_TREND(Status.RED, "under 79% of the long-term mean"),
  STEEP_DECLINE(Status.RED, "down more than 70% in three generations"),
  HIGH_TREND(Status.GREEN, "at least 233% of the long-term mean"),
  MIDDLE_TREND(Status.AMBER, "from 79% to under 233% of the long-term mean");

  private final Status status;
  private final String text;

  StatusRule(Status status, String text) {
    this.status = status;
    this.text = text;
  }

  public Status status() {
    return status;
  }

  /** The reason for the status, in words. */
  public String text() {
    return text;
  }
}
