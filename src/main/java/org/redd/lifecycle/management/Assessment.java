package org.redd.lifecycle.management;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Judgement;
import org.redd.status.SpawnerSeries;
import org.redd.status.Status;
import org.redd.status.StatusCriteria;
import org.redd.status.StatusMetrics;

/**
 * What a series of spawners says of a stock at the end of a year.
 *
 * @param generationMean NaN if there are too few counts
 */
record Assessment(double generationMean, Status status) {
  static Assessment of(SpawnerSeries spawners, StatusCriteria criteria) {
    StatusMetrics metrics = spawners.metrics();
    return new Assessment(metrics.generationMean(), criteria.decide(metrics).status());
  }

  /** The stock's side of a trigger, or with none its status. */
  Judgement judgement(@Nullable Double trigger) {
    if (trigger == null) {
      return switch (status) {
        case RED -> Judgement.RED;
        case AMBER -> Judgement.AMBER;
        case GREEN -> Judgement.GREEN;
        case NONE -> Judgement.UNKNOWN;
      };
    }
    if (Double.isNaN(generationMean)) {
      return Judgement.UNKNOWN;
    }
    return generationMean < trigger ? Judgement.BELOW : Judgement.ABOVE;
  }
}
