package org.redd.lifecycle.fishery;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.redd.scenario.fishery.ManagementGroup;

/**
 * Groups that pass the fisheries together cannot be fished at different rates (Pestal et al. 2012,
 * section 2.3.2). Each day, all the fish present are caught at the lowest target among the groups
 * that constrain that day, and a group's rate for the year is the mean over its run-timing curve.
 */
final class OverlappingFishing {
  /** Curves are followed this many SDs from their peaks. */
  private static final double TAIL = 5;

  private final List<Fishing> groups;
  private final ManagementGroup.Overlap constraint;

  /** The share of each group's run that passes on each day, by day and then group. */
  private final double[][] passing;

  private final boolean[][] inWindow;

  OverlappingFishing(
      List<Fishing> groups,
      List<ManagementGroup.Timing> timings,
      ManagementGroup.Overlap constraint) {
    this.groups = groups;
    this.constraint = constraint;
    double first =
        Math.floor(
            timings.stream()
                .mapToDouble(run -> run.peakDay() - TAIL * run.sd())
                .min()
                .orElseThrow());
    double last =
        Math.ceil(
            timings.stream()
                .mapToDouble(run -> run.peakDay() + TAIL * run.sd())
                .max()
                .orElseThrow());
    int days = (int) (last - first) + 1;
    passing = new double[days][groups.size()];
    inWindow = new boolean[days][groups.size()];
    for (int group = 0; group < groups.size(); group++) {
      NormalDistribution curve =
          new NormalDistribution(null, timings.get(group).peakDay(), timings.get(group).sd());
      for (int day = 0; day < days; day++) {
        passing[day][group] =
            curve.probability(
                day == 0 ? Double.NEGATIVE_INFINITY : first + day - 0.5,
                day == days - 1 ? Double.POSITIVE_INFINITY : first + day + 0.5);
        inWindow[day][group] =
            constraint instanceof ManagementGroup.Overlap.Window window
                && Math.abs(2 * curve.cumulativeProbability(first + day) - 1) < window.share();
      }
    }
  }

  /** Sets the year's rates of all the groups. */
  void plan(int year) {
    groups.forEach(group -> group.plan(year));
    double[] runs = groups.stream().mapToDouble(Fishing::forecast).toArray();
    double[] targets = groups.stream().mapToDouble(Fishing::rate).toArray();
    double[] limits = new double[passing.length];
    Arrays.setAll(limits, day -> limit(day, runs, targets));
    for (int i = 0; i < groups.size(); i++) {
      int group = i;
      groups.get(group).settle(year, target -> realisable(group, target, targets[group], limits));
    }
  }

  /** Infinite on a day when no group constrains. */
  private double limit(int day, double[] runs, double[] targets) {
    double fish = 0;
    for (int group = 0; group < runs.length; group++) {
      fish += runs[group] * passing[day][group];
    }
    double limit = Double.POSITIVE_INFINITY;
    for (int group = 0; group < runs.length; group++) {
      boolean constrains =
          constraint instanceof ManagementGroup.Overlap.Abundance abundance
              ? runs[group] * passing[day][group] > abundance.share() * fish
              : inWindow[day][group];
      limit = constrains ? Math.min(limit, targets[group]) : limit;
    }
    return limit;
  }

  /** A stock with a target of its own keeps its ratio to its group's. */
  private double realisable(int group, double target, double groupTarget, double[] limits) {
    double relative = groupTarget > 0 ? target / groupTarget : 1;
    double rate = 0;
    for (int day = 0; day < limits.length; day++) {
      rate +=
          passing[day][group]
              * (Double.isInfinite(limits[day]) ? target : Math.min(1, relative * limits[day]));
    }
    return rate;
  }
}
