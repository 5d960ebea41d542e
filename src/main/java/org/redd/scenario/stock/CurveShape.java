package org.redd.scenario.stock;

import static org.apache.commons.math3.util.FastMath.log;

import java.util.Locale;

/**
 * The stock-recruit equations, for S spawners (Korman and Grout 2008, equation 1; Pestal et al.
 * 2012, equation 3). Both fitting and simulating use them. FastMath gives the same bits on any
 * machine.
 */
public enum CurveShape {
  /** R = S exp(alpha - beta S). */
  RICKER,
  /** R = S (S / (S + delta)) exp(alpha - beta S). */
  DEPENSATORY_RICKER,
  /** R = S exp(alpha) / (1 + beta S). */
  BEVERTON_HOLT,
  /** R = S exp(alpha - beta S - beta1 S[-1] - beta2 S[-2] - beta3 S[-3]). */
  LARKIN;

  /** How the name of every fitted model of this curve starts. */
  public String modelName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * ln(R/S), before error.
   *
   * @param crowding beta S, and for Larkin the same products for the three years before
   */
  public double logRecruitsPerSpawner(
      double alpha, double crowding, double delta, double spawners) {
    return switch (this) {
      case RICKER, LARKIN -> alpha - crowding;
      case DEPENSATORY_RICKER -> alpha - crowding - (delta == 0 ? 0 : log(1 + delta / spawners));
      case BEVERTON_HOLT -> alpha - log(1 + crowding);
    };
  }
}
