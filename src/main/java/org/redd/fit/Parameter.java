package org.redd.fit;

import java.util.List;
import java.util.Locale;

/** The parameters of the curves, in the order of posterior.csv. */
public enum Parameter {
  ALPHA,
  BETA,
  DELTA,
  SIGMA,
  BETA1,
  BETA2,
  BETA3,
  RHO,
  DRIFT_SD;

  /** The effects of the spawners one, two and three years before. */
  public static final List<Parameter> LAGS = List.of(BETA1, BETA2, BETA3);

  /** How many years before the brood its spawners are counted: 0 for all but the lags. */
  int lag() {
    return LAGS.indexOf(this) + 1;
  }

  /** Whether it links a brood's productivity to that of the broods before. */
  public boolean isSerial() {
    return this == RHO || this == DRIFT_SD;
  }

  public double of(ParameterDraw draw) {
    return switch (this) {
      case ALPHA -> draw.alpha();
      case BETA -> draw.beta();
      case DELTA -> draw.delta();
      case SIGMA -> draw.sigma();
      case BETA1 -> draw.beta1();
      case BETA2 -> draw.beta2();
      case BETA3 -> draw.beta3();
      case RHO -> draw.rho();
      case DRIFT_SD -> draw.driftSd();
    };
  }

  @Override
  public String toString() {
    return this == DRIFT_SD ? "driftSd" : name().toLowerCase(Locale.ROOT);
  }
}
