package org.redd.fit;

import java.util.Locale;

/** The parameters of the curves, in the order of posterior.csv. */
public enum Parameter {
  ALPHA,
  BETA,
  DELTA,
  SIGMA;

  public double of(Draw draw) {
    return switch (this) {
      case ALPHA -> draw.alpha();
      case BETA -> draw.beta();
      case DELTA -> draw.delta();
      case SIGMA -> draw.sigma();
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
