package org.redd.experiment;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.metrics.AdultTally;
import org.redd.experiment.metrics.Losses;
import org.redd.experiment.metrics.Trajectory;

/**
 * What is kept of one trial until it has been summed up.
 *
 * @param metrics by measure
 * @param pooled the yearly values of each measure that pools them
 * @param units in the model's order of units; none when only metrics are kept
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed, and made by the million.
public record Trial(
    double[] metrics, List<double[]> pooled, List<MissedTarget> missed, List<Trial.Part> units) {
  /** One unit's share of a trial. Only a stock with a mechanism on has its adults. */
  public record Part(Trajectory trajectory, Losses losses, @Nullable AdultTally adults) {}
}
