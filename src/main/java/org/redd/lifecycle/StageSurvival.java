package org.redd.lifecycle;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A year's survival through a chain of stages, for young that may come in daily batches. It is set
 * when first asked for, while all of the year's fish are still there to be counted.
 */
public final class StageSurvival {
  private final @Nullable StageChain chain;
  private final IntToDoubleFunction entering;
  private int yearSet = -1;
  private double survival = 1;

  /**
   * With no chain, every fish survives.
   *
   * @param entering the fish that enter the chain in a year
   */
  public StageSurvival(@Nullable StageChain chain, IntToDoubleFunction entering) {
    this.chain = chain;
    this.entering = entering;
  }

  /** Forgets the last trial. */
  public void begin() {
    yearSet = -1;
  }

  public double in(int year) {
    if (chain != null && year != yearSet) {
      yearSet = year;
      survival = chain.in(year).survival(entering.applyAsDouble(year));
    }
    return survival;
  }
}
