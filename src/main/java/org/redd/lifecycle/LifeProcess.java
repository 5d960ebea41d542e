package org.redd.lifecycle;

/** One thing that happens to fish once a year. It is written once, for all three resolutions. */
public interface LifeProcess {
  Phase phase();

  void step(int year);

  /** Forgets the last trial, and does whatever must be done before the first event. */
  default void begin() {}
}
