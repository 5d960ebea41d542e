package org.redd.fit;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.redd.fit.data.Broods;

/** A curve and the form of its errors. */
public record FitModel(Curve curve, ErrorModel errors) {
  /** Whether it has lognormal errors and no lags. Such models share their rows. */
  public boolean isPlain() {
    return errors == ErrorModel.LOGNORMAL && curve.lags().isEmpty();
  }

  /** A drifting alpha starts from the first brood, so its likelihood is not of the same data. */
  public boolean predictsEveryBrood() {
    return !curve.drifts();
  }

  /** Whether AICc can compare it with others of which this is true. */
  public boolean isRankedByAicc() {
    return isPlain() && predictsEveryBrood();
  }

  /** See {@link Curve#members}. */
  List<FitModel> members() {
    return curve.members().stream().map(member -> new FitModel(member, errors)).toList();
  }

  /** As spelt in a sentence. */
  public String title() {
    return errors == ErrorModel.NORMAL ? "normal-error " + curve.title() : curve.title();
  }

  /** ln(observed / fitted), or with normal errors observed - fitted. */
  public double residual(ParameterDraw draw, Broods.BroodYear brood) {
    double logRatio = curve.logRecruitsPerSpawner(draw, brood);
    return errors == ErrorModel.NORMAL
        ? brood.recruits() - brood.spawners() * FastMath.exp(logRatio)
        : brood.logRecruitsPerSpawner() - logRatio;
  }

  /** The size of a sigma that has no unit. */
  double errorUnit(Broods broods) {
    return errors == ErrorModel.NORMAL ? broods.typicalRecruits() : 1;
  }

  /** As spelt in files. */
  @Override
  public String toString() {
    return errors == ErrorModel.NORMAL ? curve + "-normal" : curve.toString();
  }
}
