package org.redd.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.redd.fit.data.Broods;
import org.redd.fit.mcmc.Axis;
import org.redd.fit.mcmc.Maximizer;
import org.redd.random.Streams;

/** Finds the highest points of one model's likelihood and posterior, and samples the posterior. */
final class Estimator {
  private final Posterior posterior;
  private final Likelihood likelihood;
  private final Posterior flat;
  private final double[] mostLikely;
  private final double[] mode;

  /**
   * @param runsAway whether the likelihood was still rising where the search ended
   * @param withoutBeta the greatest log-likelihood with beta held at 0
   * @param withoutDrift the same for driftSd; NaN for a model that has none
   */
  record Peaks(
      ParameterDraw mode,
      double logLikelihood,
      ParameterDraw mostLikely,
      double maxLogLikelihood,
      boolean runsAway,
      double withoutBeta,
      double withoutDrift) {}

  Estimator(FitModel model, Broods broods, Priors priors) {
    posterior = new Posterior(model, broods, priors);
    likelihood = posterior.likelihood();
    flat = new Posterior(model, broods, Priors.flat(null));
    Posterior endless = new Posterior(model, broods, Priors.flat(Double.POSITIVE_INFINITY));
    mostLikely = highest(endless, likelihood::profile, List.of(endless.guess()));
    // A prior far from the data makes two hills, so the search starts on each.
    mode = highest(posterior, posterior::height, List.of(posterior.guess(), mostLikely));
  }

  Peaks peaks() {
    return new Peaks(
        likelihood.best(mode),
        likelihood.logLikelihood(mode),
        likelihood.best(mostLikely),
        likelihood.logLikelihood(mostLikely),
        IntStream.range(0, mode.length).anyMatch(i -> flat.axes().get(i).isFar(mostLikely[i])),
        without(Parameter.BETA),
        without(Parameter.DRIFT_SD));
  }

  private double without(Parameter parameter) {
    int term = likelihood.terms().indexOf(parameter);
    if (term < 0) {
      return Double.NaN;
    }
    MultivariateFunction held =
        at -> {
          double[] point = at.clone();
          point[term] = 0;
          return likelihood.logLikelihood(point);
        };
    return held.value(highest(flat, held, List.of(new double[mode.length])));
  }

  /** Every chain, end to end. */
  List<ParameterDraw> sample(FitOptions options, long key) {
    return IntStream.range(0, options.chains())
        .mapToObj(chain -> Streams.generator(Streams.derive(key, chain)))
        .flatMap(random -> posterior.chain(mode, options.iterations(), random).stream())
        .toList();
  }

  private static double[] highest(
      Posterior within, MultivariateFunction height, List<double[]> starts) {
    List<Axis> axes = within.axes();
    return within.isCompressed()
        ? within.point(
            Maximizer.onGrid(
                at -> height.value(within.point(at)), axes.subList(0, axes.size() - 1)))
        : Maximizer.from(starts, height, axes);
  }
}
