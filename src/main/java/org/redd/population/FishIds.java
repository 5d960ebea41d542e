package org.redd.population;

/** Hands out the ids of one trial, from 1. No two fish share one, whatever their stock. */
public final class FishIds {
  private long next = 1;

  /** The first of a run of new ids. */
  long take(long count) {
    long first = next;
    next += count;
    return first;
  }
}
