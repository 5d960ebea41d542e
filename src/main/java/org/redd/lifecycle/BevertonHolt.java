package org.redd.lifecycle;

/**
 * Of N fish, p N / (1 + p N / c) survive.
 *
 * @param productivity p, the survivors for each fish when fish are few
 * @param capacity c, the most survivors; infinite if there is no limit
 */
public record BevertonHolt(double productivity, double capacity) {
  /** Every fish survives. */
  public static final BevertonHolt NO_LOSS = unlimited(1);

  public static BevertonHolt unlimited(double productivity) {
    return new BevertonHolt(productivity, Double.POSITIVE_INFINITY);
  }

  /** Two such stages in a row are one (Moussalli &amp; Hilborn 1986). */
  public BevertonHolt then(BevertonHolt next) {
    double carriedOn = next.productivity == 0 ? 0 : capacity * next.productivity;
    return new BevertonHolt(
        productivity * next.productivity, 1 / (1 / carriedOn + 1 / next.capacity));
  }

  /** The share that crowding spares, of the fish that would have survived without it. */
  public double spared(double uncrowded) {
    return uncrowded == 0 ? 1 : 1 / (1 + uncrowded / capacity);
  }

  /** The survival of each of so many fish. */
  public double survival(double fish) {
    return productivity * spared(productivity * fish);
  }

  /** The survival of fish that join earlier ones, such that all together follow the curve. */
  public double survivalAfter(double earlier, double fish) {
    return survival(earlier + fish) * spared(productivity * earlier);
  }
}
