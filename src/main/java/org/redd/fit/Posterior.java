package org.redd.fit;

import static org.apache.commons.math3.util.FastMath.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.redd.fit.data.Broods;
import org.redd.fit.mcmc.Maximizer;

/**
 * The posterior of a curve's shape. Each shape parameter x is handled as the position u = x / (x +
 * scale) between 0 and 1, with its scale taken from the spawners, so no step depends on the units.
 */
final class Posterior implements Estimator {
  /** The position that stands for "without end": a million times the scale. */
  private static final double FAR = 1 - 1e-6;

  private final Curve curve;
  private final Broods broods;
  private final Likelihood likelihood;
  private final List<Axis> axes;

  /**
   * One shape parameter.
   *
   * @param flatOnPosition whether the flat prior is on u rather than on x
   * @param end the greatest position allowed
   */
  private record Axis(
      double scale, Priors.@Nullable Lognormal prior, boolean flatOnPosition, double end) {}

  Posterior(Curve curve, Broods broods, Priors priors) {
    this.curve = curve;
    this.broods = broods;
    likelihood = new Likelihood(curve, broods);
    double typical = broods.typicalSpawners();
    List<Axis> found = new ArrayList<>();
    for (Parameter parameter : curve.shape()) {
      Priors.Lognormal prior = priors.on(parameter, curve).orElse(null);
      double usual = parameter == Parameter.BETA ? 1 / typical : typical;
      double scale = prior == null ? usual : prior.centre();
      double end = Math.min(FAR, 1 / (1 + scale / priors.limit(parameter, broods)));
      // Beverton-Holt's likelihood levels off as beta grows, so flat on beta would be improper.
      found.add(new Axis(scale, prior, prior == null && curve == Curve.BEVERTON_HOLT, end));
    }
    axes = List.copyOf(found);
  }

  @Override
  public Peaks peaks() {
    Posterior flat = new Posterior(curve, broods, Priors.NONE);
    double[] summit = flat.mostLikely();
    double[] mode = mode();
    double[] ends = flat.ends();
    ends[0] = 0;
    double[] withoutBeta = Maximizer.of(at -> likelihood.profile(flat.shape(at)), ends);
    return new Peaks(
        likelihood.best(mode),
        likelihood.profile(mode),
        likelihood.best(flat.shape(summit)),
        likelihood.profile(flat.shape(summit)),
        runsAway(summit),
        likelihood.profile(flat.shape(withoutBeta)));
  }

  @Override
  public List<ParameterDraw> chain(long key, int iterations) {
    return new Chain(this, key).run(iterations);
  }

  Likelihood likelihood() {
    return likelihood;
  }

  double[] ends() {
    return axes.stream().mapToDouble(Axis::end).toArray();
  }

  double[] shape(double[] position) {
    double[] shape = new double[position.length];
    Arrays.setAll(shape, i -> axes.get(i).scale() * position[i] / (1 - position[i]));
    return shape;
  }

  /** The log density of a position, up to a constant. */
  double logDensity(double[] position) {
    double[] shape = shape(position);
    double density = likelihood.marginal(shape) + logPrior(shape);
    for (int i = 0; i < position.length; i++) {
      if (!axes.get(i).flatOnPosition()) {
        density -= 2 * log(1 - position[i]); // dx/du
      }
    }
    return density;
  }

  /** The shape at the joint mode: the maximum of Korman and Grout's equation 20. */
  private double[] mode() {
    return shape(Maximizer.of(at -> likelihood.profile(shape(at)) + logPrior(shape(at)), ends()));
  }

  /** The position of the maximum likelihood, whatever the priors and limits. */
  private double[] mostLikely() {
    double[] ends = new double[axes.size()];
    Arrays.fill(ends, FAR);
    return Maximizer.of(at -> likelihood.profile(shape(at)), ends);
  }

  /** Whether a maximum was still climbing where the search ended. */
  private static boolean runsAway(double[] position) {
    return StatUtils.max(position) > 1 - 10 * (1 - FAR);
  }

  private double logPrior(double[] shape) {
    double density = 0;
    for (int i = 0; i < shape.length; i++) {
      Priors.Lognormal prior = axes.get(i).prior();
      density += prior == null ? 0 : prior.logDensity(shape[i]);
    }
    return density;
  }
}
