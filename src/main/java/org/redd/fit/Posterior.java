package org.redd.fit;

import static org.apache.commons.math3.util.FastMath.log;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.jspecify.annotations.Nullable;
import org.redd.fit.data.Broods;
import org.redd.fit.mcmc.Axis;
import org.redd.fit.mcmc.SliceSampler;

/**
 * A {@link Likelihood} with its priors. The errors' precision is integrated out, and then drawn
 * exactly for each point.
 */
final class Posterior {
  private final Likelihood likelihood;
  private final boolean vague;
  private final boolean compressed;
  private final boolean flatOnPosition;
  private final Axis[] axes;

  /** For each coordinate, in its unit; null where the prior is flat. */
  private final Priors.@Nullable Lognormal[] lognormals;

  /** Of the precision's gamma prior. A shape of -1/2 and a rate of 0 is flat on sigma. */
  private final double shape;

  private final double rate;

  Posterior(FitModel model, Broods broods, Priors priors) {
    likelihood = Likelihood.of(model, broods);
    vague = priors.areVague(model);
    compressed = model.isPlain() && !vague;
    // Beverton-Holt's likelihood levels off as beta grows, so flat on beta would be improper.
    flatOnPosition = model.curve().saturates() && priors.beta() == null;
    shape = vague ? Priors.VAGUE_PRECISION : -0.5;
    rate = vague ? Priors.VAGUE_PRECISION : 0;
    axes = new Axis[likelihood.terms().size()];
    lognormals = new Priors.Lognormal[axes.length];
    int alpha = axes.length - 1;
    axes[alpha] = Axis.linear(-Double.MAX_VALUE, Double.MAX_VALUE, likelihood.standardError(alpha));
    for (int i = 0; i < alpha; i++) {
      Parameter term = likelihood.terms().get(i);
      if (term.isSerial()) {
        axes[i] = Axis.linear(0, 1, likelihood.standardError(i));
        continue;
      }
      double unit = likelihood.unit(term);
      Priors.Lognormal prior = priors.lognormal(term, model, broods).orElse(null);
      lognormals[i] =
          prior == null ? null : new Priors.Lognormal(prior.centre() / unit, prior.sd());
      double typical =
          term == Parameter.DELTA ? broods.typicalSpawners() : 1 / broods.typicalSpawners();
      double most = priors.most(term, model, broods) / unit;
      axes[i] =
          compressed
              ? Axis.compressed((prior == null ? typical : prior.centre()) / unit, most)
              : Axis.linear(
                  priors.least(term, model, broods) / unit, most, likelihood.standardError(i));
    }
  }

  Likelihood likelihood() {
    return likelihood;
  }

  List<Axis> axes() {
    return List.of(axes);
  }

  /**
   * Whether the one or two shape parameters have compressed axes, as under flat priors without lags
   * or normal errors. Alpha's coordinate is then always best at 0.
   */
  boolean isCompressed() {
    return compressed;
  }

  /** The likelihood's point at a position on the axes. */
  double[] point(double[] position) {
    if (!compressed) {
      return position;
    }
    double[] point = new double[axes.length];
    for (int i = 0; i < position.length; i++) {
      point[i] = axes[i].value(position[i]);
    }
    return point;
  }

  /** A first guess at the mode: beta where its prior peaks, and no effect of earlier years. */
  double[] guess() {
    double[] point = new double[axes.length];
    int beta = likelihood.terms().indexOf(Parameter.BETA);
    Priors.Lognormal prior = lognormals[beta];
    point[beta] = prior == null ? 1 : prior.centre();
    return point;
  }

  /** What the mode maximises: Korman and Grout's equation 20. */
  double height(double[] point) {
    return likelihood.profile(point) + logPrior(point);
  }

  /** One chain's draws. On compressed axes it starts anywhere, and otherwise near the mode. */
  List<ParameterDraw> chain(double[] mode, int iterations, UniformRandomProvider random) {
    double[] centre = compressed ? new double[axes.length] : mode.clone();
    if (likelihood.terms().get(0).isSerial()) {
      centre[0] = 0.5;
    }
    SliceSampler sampler = new SliceSampler(this::logDensity, axes(), centre, random);
    sampler.warmUp(iterations / 5);
    ContinuousSampler gamma =
        AhrensDieterMarsagliaTsangGammaSampler.of(random, likelihood.rows() / 2.0 + shape, 1);
    List<ParameterDraw> draws = new ArrayList<>(iterations);
    for (int i = 0; i < iterations; i++) {
      double[] point = point(sampler.next());
      double variance = (likelihood.squares(point) / 2 + rate) / gamma.sample();
      draws.add(likelihood.draw(point, Math.sqrt(variance)));
    }
    return draws;
  }

  private double logDensity(double[] position) {
    double[] point = point(position);
    double density =
        logPrior(point)
            + likelihood.logWeight(point)
            - (likelihood.rows() / 2.0 + shape) * log(likelihood.squares(point) / 2 + rate);
    if (!compressed || flatOnPosition) {
      return density;
    }
    double stretch = 1;
    for (int i = 0; i < axes.length; i++) {
      stretch *= axes[i].stretch(position[i]);
    }
    return density + log(stretch);
  }

  private double logPrior(double[] point) {
    double alpha = likelihood.alpha(point);
    double density = vague ? -Priors.VAGUE_PRECISION * alpha * alpha / 2 : 0;
    for (int i = 0; i < point.length; i++) {
      Priors.Lognormal prior = lognormals[i];
      density += prior == null ? 0 : prior.logDensity(point[i]);
    }
    return density;
  }
}
