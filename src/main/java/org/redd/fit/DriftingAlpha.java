package org.redd.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.redd.fit.data.Broods;
import org.redd.fit.data.Broods.BroodYear;
import org.redd.random.Streams;

/** The course of a drifting alpha over the broods, under one set of parameters. */
public final class DriftingAlpha {
  private final Curve curve;
  private final ParameterDraw draw;

  /** Of each brood's alpha, given the broods up to it. */
  private final double[] means;

  private final double[] variances;

  /** The variance of alpha's change since the brood before. */
  private final double[] changes;

  public DriftingAlpha(Curve curve, Broods stock, ParameterDraw draw) {
    this.curve = curve;
    this.draw = draw;
    List<BroodYear> broods = stock.used();
    means = new double[broods.size()];
    variances = new double[broods.size()];
    changes = new double[broods.size()];
    double noise = draw.sigma() * draw.sigma();
    int step = stock.step();
    means[0] = observed(broods.get(0));
    variances[0] = noise;
    for (int row = 1; row < means.length; row++) {
      int steps = (broods.get(row).year() - broods.get(row - 1).year()) / step;
      changes[row] = steps * draw.driftSd() * draw.driftSd();
      double doubt = variances[row - 1] + changes[row];
      double gain = doubt / (doubt + noise);
      means[row] = means[row - 1] + gain * (observed(broods.get(row)) - means[row - 1]);
      variances[row] = gain * noise;
    }
  }

  /** The alpha that would put the curve through a brood. */
  public double observed(BroodYear brood) {
    return brood.logRecruitsPerSpawner() - curve.logRecruitsPerSpawner(draw, brood) + draw.alpha();
  }

  /** The SD of the last brood's alpha, if the other parameters were known. */
  public double lastSd() {
    return Math.sqrt(variances[variances.length - 1]);
  }

  /** The parameters at each brood, on the likeliest course that ends at the draw's own alpha. */
  public List<ParameterDraw> smoothed() {
    return backwards(row -> 0);
  }

  /** The same on a course drawn at random, which its number fixes. */
  public List<ParameterDraw> sampled(int number) {
    return backwards(row -> Streams.normal(Streams.derive(Streams.derive(1, number), row)));
  }

  private List<ParameterDraw> backwards(IntToDoubleFunction deviate) {
    List<ParameterDraw> course = new ArrayList<>(List.of(draw));
    double alpha = draw.alpha();
    for (int row = means.length - 2; row >= 0; row--) {
      double pull = variances[row] / (variances[row] + changes[row + 1]);
      double sd = Math.sqrt(pull * changes[row + 1]);
      alpha = means[row] + pull * (alpha - means[row]) + sd * deviate.applyAsDouble(row);
      course.add(ParameterDraw.serial(alpha, draw.beta(), draw.sigma(), 0, draw.driftSd()));
    }
    Collections.reverse(course);
    return course;
  }
}
