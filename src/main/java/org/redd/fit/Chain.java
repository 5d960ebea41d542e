package org.redd.fit;

import static org.apache.commons.math3.util.FastMath.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.redd.random.Streams;

/**
 * One Markov chain. Each shape parameter in turn is slice sampled by shrinking its whole range
 * (Neal 2003), which needs no tuning; sigma and alpha are then drawn exactly, given the shape.
 */
final class Chain {
  private final Posterior posterior;
  private final UniformRandomProvider random;
  private final double[] ends;
  private final double[] position;
  private double density;

  /** Starts anywhere in the range, so that chains that agree have not merely started together. */
  Chain(Posterior posterior, long key) {
    this.posterior = posterior;
    random = Streams.generator(key);
    ends = posterior.ends();
    position = Arrays.stream(ends).map(end -> end * (1 - random.nextDouble())).toArray();
    density = posterior.logDensity(position);
  }

  /** Draws after a warm-up a fifth as long. */
  List<ParameterDraw> run(int iterations) {
    Likelihood likelihood = posterior.likelihood();
    int rows = likelihood.rows();
    ContinuousSampler chiSquared =
        AhrensDieterMarsagliaTsangGammaSampler.of(random, (rows - 2) / 2.0, 2);
    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
    List<ParameterDraw> draws = new ArrayList<>(iterations);
    for (int iteration = -iterations / 5; iteration < iterations; iteration++) {
      for (int axis = 0; axis < position.length; axis++) {
        slice(axis);
      }
      if (iteration >= 0) {
        double[] shape = posterior.shape(position);
        Likelihood.Residuals residuals = likelihood.residuals(shape);
        double sigma = Math.sqrt(residuals.squares() / chiSquared.sample());
        double alpha = residuals.alpha() + sigma / Math.sqrt(rows) * normal.sample();
        draws.add(Likelihood.draw(alpha, shape, sigma));
      }
    }
    return draws;
  }

  private void slice(int axis) {
    double level = density + log(1 - random.nextDouble());
    double start = position[axis];
    double low = 0;
    double high = ends[axis];
    while (true) {
      position[axis] = low + (high - low) * random.nextDouble();
      density = posterior.logDensity(position);
      if (density >= level || position[axis] == start) {
        return;
      }
      if (position[axis] < start) {
        low = position[axis];
      } else {
        high = position[axis];
      }
    }
  }
}
