package org.redd.experiment.habitat;

import java.util.ArrayList;
import java.util.List;

/**
 * How a search spends its trials.
 *
 * @param fewestTrials the trials before the first look at a capacity
 * @param growth the factor on the trials from one look to the next
 * @param tolerance the gap, as a share of the answer, at which halving stops
 * @param endTolerance the same for the ends of the answer's interval
 * @param doublings how far above the scenario's own capacity the search goes
 * @param sparing whether to stop climbing soon after a capacity is viable
 */
record SearchEffort(
    int fewestTrials,
    int growth,
    double tolerance,
    double endTolerance,
    int doublings,
    boolean sparing) {
  /** For counts and individuals, whose trials come by the ten thousand. */
  static final SearchEffort THOROUGH = new SearchEffort(250, 4, 0.02, 0.12, 5, false);

  /**
   * For agents, whose trials come by the hundred and take longer the more room there is. So few
   * trials could not tell apart capacities that are closer than this.
   */
  static final SearchEffort SPARING = new SearchEffort(10, 2, 0.15, 0.34, 3, true);

  /** The numbers of trials at which a capacity is judged, the last being all of them. */
  List<Integer> looks(int allTrials) {
    return looks(fewestTrials, allTrials);
  }

  List<Integer> looks(int first, int allTrials) {
    List<Integer> looks = new ArrayList<>();
    for (long trials = first; trials * growth <= allTrials; trials *= growth) {
      looks.add((int) trials);
    }
    looks.add(allTrials);
    return looks;
  }
}
