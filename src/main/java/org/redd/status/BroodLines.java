package org.redd.status;

/**
 * The odd and even years of a stock whose fish all return at age 2. A zero in a line that has never
 * had fish is no failure of the stock. One in a line that has had fish is.
 */
final class BroodLines {
  private final boolean[] hadFish = new boolean[2];
  private int line;
  private double previous = Double.NaN;

  /** The next year's count, or NaN in place of a zero that is only a gap between runs. */
  double next(double spawners) {
    line = 1 - line;
    hadFish[line] |= spawners > 0;
    boolean bothEmpty = previous == 0 && !hadFish[1 - line];
    previous = spawners;
    return spawners == 0 && !hadFish[line] && !bothEmpty ? Double.NaN : spawners;
  }
}
