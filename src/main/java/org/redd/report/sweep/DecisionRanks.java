package org.redd.report.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.redd.experiment.metrics.Estimate;
import org.redd.scenario.Metric.Better;

/**
 * Ranks with ties where 95% intervals overlap, numbered without gaps (Ogden 2012, section 2.7).
 *
 * <p>Overlap is not transitive, so each estimate is compared with the best of the rank above it.
 * Comparing neighbours would let a chain of small steps tie the best strategy with the worst.
 */
final class DecisionRanks {
  /** The rank of an estimate that has no value or no interval. */
  static final int UNRANKED = 0;

  private DecisionRanks() {}

  /** A rank for each estimate, in the order given; 1 is best. */
  static int[] of(List<Estimate> estimates, Better better) {
    List<Estimate> lowestBest = new ArrayList<>(estimates);
    if (better == Better.HIGHER) {
      lowestBest.replaceAll(each -> new Estimate(-each.value(), -each.upper(), -each.lower()));
    }
    List<Integer> order =
        IntStream.range(0, estimates.size())
            .filter(at -> canBeRanked(estimates.get(at)))
            .boxed()
            .sorted(
                Comparator.<Integer>comparingDouble(at -> lowestBest.get(at).value())
                    // Among equal values the widest leads, whatever order they were listed in.
                    .thenComparingDouble(at -> -lowestBest.get(at).upper()))
            .toList();
    int[] ranks = new int[estimates.size()];
    int rank = UNRANKED;
    double reach = 0;
    for (int at : order) {
      Estimate estimate = lowestBest.get(at);
      if (rank == UNRANKED || estimate.lower() > reach) {
        rank++;
        reach = estimate.upper();
      }
      ranks[at] = rank;
    }
    return ranks;
  }

  private static boolean canBeRanked(Estimate estimate) {
    return Double.isFinite(estimate.value())
        && !Double.isNaN(estimate.lower())
        && !Double.isNaN(estimate.upper());
  }
}
