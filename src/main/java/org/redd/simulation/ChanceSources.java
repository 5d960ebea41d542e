package org.redd.simulation;

import org.redd.environment.RateVariation;
import org.redd.random.Streams;

/**
 * The sources of chance that a trial meets, for telling their effects apart.
 *
 * @param yearsReplicate 0 for the trial's own yearly draws; another number gives it others
 * @param fatesReplicate the same for the fates of its fish
 * @param genes false to run as if no stock had genetics, but for a loss of fitness by whole broods
 * @param mechanisms false to run as if no stock or fishery had a mechanism of the agent resolution
 */
public record ChanceSources(
    RateVariation variation,
    int yearsReplicate,
    int fatesReplicate,
    boolean genes,
    boolean mechanisms) {
  /** An ordinary run. */
  public static final ChanceSources ALL_ON = new ChanceSources(RateVariation.ALL, 0, 0, true, true);

  public static final ChanceSources NO_GENES =
      new ChanceSources(RateVariation.ALL, 0, 0, false, false);

  private static final long REPLICATES = Streams.purpose("replicates");

  long yearsKey(long trialKey) {
    return replicate(trialKey, yearsReplicate);
  }

  long fatesKey(long trialKey) {
    return replicate(trialKey, fatesReplicate);
  }

  private static long replicate(long trialKey, int number) {
    return number == 0 ? trialKey : Streams.derive(Streams.derive(trialKey, REPLICATES), number);
  }
}
