package org.redd.population;

import org.redd.scenario.stock.Hatchery;
import org.redd.scenario.stock.Mating;
import org.redd.scenario.stock.Spawning;
import org.redd.scenario.stock.StockType;

/**
 * How a spawning chooses each female's mate.
 *
 * @param hatcherySuccess g: what a hatchery-origin spawner is worth, beside a natural one
 * @param avoidKin whether to choose the least related male; it needs a {@link Heredity}
 */
public record Pairing(
    int femalesPerMale,
    double fecundityCv,
    double maleSuccessCv,
    double hatcherySuccess,
    boolean inHatchery,
    boolean avoidKin) {
  /** On a beach. */
  public static Pairing natural(Spawning spawning) {
    Mating mating = spawning.mating();
    int most = mating.femalesPerMale() == null ? Integer.MAX_VALUE : mating.femalesPerMale();
    return new Pairing(
        most,
        mating.fecundityCv(),
        mating.maleSuccessCv(),
        spawning.hatcherySuccess(),
        false,
        false);
  }

  /** The factor on a female's eggs. */
  public double success(StockType type) {
    return type == StockType.HATCHERY ? hatcherySuccess : 1;
  }

  /** The factor on a male's chance of being chosen. Never 0: with no other male, he will do. */
  public double appeal(StockType type) {
    return Math.max(1e-9, success(type));
  }

  /** Whether each of so many females takes any male with the same chance. */
  boolean isAtRandom(double females) {
    return !inHatchery && maleSuccessCv == 0 && hatcherySuccess == 1 && femalesPerMale >= females;
  }

  /** In a hatchery, where people do the choosing. */
  public static Pairing managed(Mating mating, Hatchery.Crosses crosses) {
    return new Pairing(
        Integer.MAX_VALUE,
        mating.fecundityCv(),
        0,
        1,
        true,
        crosses == Hatchery.Crosses.MINIMUM_KINSHIP);
  }
}
