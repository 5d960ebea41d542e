package org.redd.fit;

import static org.apache.commons.math3.util.FastMath.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.jspecify.annotations.Nullable;
import org.redd.fit.data.Broods;
import org.redd.fit.mcmc.Maximizer;
import org.redd.fit.mcmc.SliceWalk;
import org.redd.random.Streams;

/**
 * The posterior of a {@link Regression}, under flat priors or those of Pestal et al. 2012, Appendix
 * 1. The precision is integrated out, and then drawn exactly for each point.
 */
final class RegressionPosterior implements Estimator {
  /** Where a search for a maximum ends, in the units of a point. */
  private static final double FAR = 1e6;

  private final Regression regression;
  private final boolean vague;
  private final Priors.@Nullable Lognormal betaPrior;

  /** Of the precision's gamma prior. A shape of -1/2 and a rate of 0 is flat on sigma. */
  private final double shape;

  private final double rate;
  private final double[] lower;
  private final double[] upper;
  private final double[] mode;
  private final double[] mostLikely;

  RegressionPosterior(FitModel model, Broods broods, Priors priors) {
    regression = new Regression(model, broods);
    vague = priors.areVague(model);
    betaPrior = priors.on(Parameter.BETA, model.curve()).orElse(null);
    shape = vague ? Priors.VAGUE_PRECISION : -0.5;
    rate = vague ? Priors.VAGUE_PRECISION : 0;
    lower = floor();
    upper = filled(Math.min(FAR, priors.lagLimit(model, broods) * regression.spawnerUnit()));
    upper[0] = FAR;
    upper[1] = FAR;
    double[] start = regression.level();
    start[1] = betaPrior == null ? 1 : Math.min(FAR, betaPrior.centre() * regression.spawnerUnit());
    if (vague && betaPrior == null) {
      lower[1] = 1 / Priors.MOST_CAPACITY;
    }
    // A prior far from the data makes two hills, so the search starts on each.
    mostLikely = Maximizer.from(start, regression::profile, floor(), filled(FAR));
    double[] allowed = new double[start.length];
    Arrays.setAll(allowed, i -> Math.max(lower[i], Math.min(upper[i], mostLikely[i])));
    MultivariateFunction height = at -> regression.profile(at) + logPrior(at);
    double[] nearPrior = Maximizer.from(start, height, lower, upper);
    double[] nearData = Maximizer.from(allowed, height, lower, upper);
    mode = height.value(nearData) > height.value(nearPrior) ? nearData : nearPrior;
  }

  @Override
  public Peaks peaks() {
    MultivariateFunction withoutBeta =
        at -> {
          double[] point = at.clone();
          point[1] = 0;
          return regression.logLikelihood(point);
        };
    return new Peaks(
        regression.best(mode),
        regression.logLikelihood(mode),
        regression.best(mostLikely),
        regression.logLikelihood(mostLikely),
        Arrays.stream(mostLikely).anyMatch(value -> value > FAR / 10),
        withoutBeta.value(Maximizer.from(regression.level(), withoutBeta, floor(), filled(FAR))));
  }

  @Override
  public List<ParameterDraw> chain(long key, int iterations) {
    UniformRandomProvider random = Streams.generator(key);
    double[] spreads = regression.spreads();
    // Scattered starts, so that chains that agree have not merely started together.
    double[] start = new double[mode.length];
    for (int i = 0; i < start.length; i++) {
      double low = Math.max(lower[i], mode[i] - 2 * spreads[i]);
      double high = Math.min(upper[i], mode[i] + 2 * spreads[i]);
      start[i] = low + (high - low) * random.nextDouble();
    }
    SliceWalk walk = new SliceWalk(this::logDensity, start, spreads, random);
    walk.warmUp(iterations / 5);
    ContinuousSampler gamma =
        AhrensDieterMarsagliaTsangGammaSampler.of(random, regression.rows() / 2.0 + shape, 1);
    List<ParameterDraw> draws = new ArrayList<>(iterations);
    for (int i = 0; i < iterations; i++) {
      double[] point = walk.next();
      double variance = (regression.squares(point) / 2 + rate) / gamma.sample();
      draws.add(regression.draw(point, Math.sqrt(variance)));
    }
    return draws;
  }

  private double logDensity(double[] point) {
    for (int i = 0; i < point.length; i++) {
      if (point[i] < lower[i] || point[i] > upper[i]) {
        return Double.NEGATIVE_INFINITY;
      }
    }
    return logPrior(point)
        - (regression.rows() / 2.0 + shape) * log(regression.squares(point) / 2 + rate);
  }

  private double logPrior(double[] point) {
    double alpha = regression.alpha(point);
    double density = vague ? -Priors.VAGUE_PRECISION * alpha * alpha / 2 : 0;
    if (betaPrior != null) {
      return density + betaPrior.logDensity(point[1] / regression.spawnerUnit());
    }
    if (vague) {
      // ln(Smax / most spawners) is standard normal; the last term makes that a density of beta.
      double deviate = log(point[1]);
      return density - deviate * deviate / 2 - deviate;
    }
    return density;
  }

  /** No beta is below 0. */
  private double[] floor() {
    double[] floor = filled(0);
    floor[0] = -FAR;
    return floor;
  }

  private double[] filled(double value) {
    double[] values = new double[regression.size()];
    Arrays.fill(values, value);
    return values;
  }
}
