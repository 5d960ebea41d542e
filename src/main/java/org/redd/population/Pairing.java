package org.redd.population;

import org.redd.scenario.stock.Hatchery;
import org.redd.scenario.stock.Mating;

/**
 * How a spawning chooses each female's mate.
 *
 * @param avoidKin whether to choose the least related male; it needs a {@link Heredity}
 */
public record Pairing(
    int femalesPerMale,
    double fecundityCv,
    double maleSuccessCv,
    boolean inHatchery,
    boolean avoidKin) {
  /** On a beach. */
  public static Pairing natural(Mating mating) {
    int most = mating.femalesPerMale() == null ? Integer.MAX_VALUE : mating.femalesPerMale();
    return new Pairing(most, mating.fecundityCv(), mating.maleSuccessCv(), false, false);
  }

  /** Whether each of so many females takes any male with the same chance. */
  boolean isAtRandom(double females) {
    return !inHatchery && maleSuccessCv == 0 && femalesPerMale >= females;
  }

  /** In a hatchery, where people do the choosing. */
  public static Pairing managed(Mating mating, Hatchery.Crosses crosses) {
    return new Pairing(
        Integer.MAX_VALUE,
        mating.fecundityCv(),
        0,
        true,
        crosses == Hatchery.Crosses.MINIMUM_KINSHIP);
  }
}
