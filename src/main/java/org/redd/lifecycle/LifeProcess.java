package org.redd.lifecycle;

import java.util.function.IntConsumer;

/**
 * One thing that happens to fish each year. It is written once, for every resolution. Where adults
 * keep their own days, a process on their way is stepped for each day's arrivals, and once with
 * none before the first.
 */
public interface LifeProcess {
  /** The order within a phase. Every stock's fish leave before any arrive. */
  enum Turn {
    USUAL,
    LEAVING,
    ARRIVING,
    LAST
  }

  Phase phase();

  default Turn turn() {
    return Turn.USUAL;
  }

  void step(int year);

  /** Forgets the last trial, and does whatever must be done before the first event. */
  default void begin() {}

  /** A step that needs no class of its own, or one of several steps of a process. */
  static LifeProcess at(Phase phase, IntConsumer step) {
    return at(phase, Turn.USUAL, step);
  }

  /** A step that waits until the phase's fish have moved between stocks. */
  static LifeProcess afterMoves(Phase phase, IntConsumer step) {
    return at(phase, Turn.LAST, step);
  }

  private static LifeProcess at(Phase phase, Turn turn, IntConsumer step) {
    return new LifeProcess() {
      @Override
      public Turn turn() {
        return turn;
      }

      @Override
      public Phase phase() {
        return phase;
      }

      @Override
      public void step(int year) {
        step.accept(year);
      }
    };
  }
}
