package org.redd.fit;

import org.apache.commons.math3.util.FastMath;

/** A curve and the form of its errors. */
public record Model(Curve curve, Errors errors) {
  /** Whether it has lognormal errors and no lags. Such models share their rows and likelihood. */
  public boolean isPlain() {
    return errors == Errors.LOGNORMAL && curve.lags().isEmpty();
  }

  /** As spelt in a sentence. */
  public String title() {
    return errors == Errors.NORMAL ? "normal-error " + curve.title() : curve.title();
  }

  /** ln(observed / fitted), or with normal errors observed - fitted. */
  public double residual(Draw draw, Broods.Brood brood) {
    double logRatio = curve.logRecruitsPerSpawner(draw, brood);
    return errors == Errors.NORMAL
        ? brood.recruits() - brood.spawners() * FastMath.exp(logRatio)
        : brood.logRecruitsPerSpawner() - logRatio;
  }

  /** As spelt in files. */
  @Override
  public String toString() {
    return errors == Errors.NORMAL ? curve + "-normal" : curve.toString();
  }
}
