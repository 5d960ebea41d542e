package org.redd.experiment.habitat;

import java.util.function.LongConsumer;

/** Turns the trials of one search, whose number is not known beforehand, into steps of a bar. */
final class SearchProgress implements LongConsumer {
  /** A search for a capacity takes about as long as this many sets. */
  static final int STEPS = 100;

  /** A search runs about as many trials as this many capacities would with all of theirs. */
  private static final double FULL_CAPACITIES = 5;

  private final LongConsumer bar;
  private final double expected;
  private long trials;
  private long steps;

  SearchProgress(LongConsumer bar, int allTrials) {
    this.bar = bar;
    expected = FULL_CAPACITIES * allTrials;
  }

  /** The bar slows as it nears its end, so a long search still moves it. */
  @Override
  public void accept(long more) {
    trials += more;
    moveTo((long) ((STEPS - 1) * Math.tanh(trials / expected)));
  }

  void finish() {
    moveTo(STEPS);
  }

  private void moveTo(long step) {
    bar.accept(step - steps);
    steps = step;
  }
}
