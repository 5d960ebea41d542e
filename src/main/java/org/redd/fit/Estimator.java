package org.redd.fit;

import java.util.ArrayList;
import java.util.List;
import org.redd.fit.data.Broods;
import org.redd.random.Streams;

/** Finds and samples the posterior of one model on one set of broods. */
interface Estimator {
  /**
   * The highest points of the posterior and of the likelihood.
   *
   * @param runsAway whether the likelihood was still rising where the search ended
   * @param withoutBeta the greatest log-likelihood with beta held at 0
   */
  record Peaks(
      ParameterDraw mode,
      double logLikelihood,
      ParameterDraw mostLikely,
      double maxLogLikelihood,
      boolean runsAway,
      double withoutBeta) {}

  static Estimator of(FitModel model, Broods broods, Priors priors) {
    return model.isPlain() && !priors.areVague(model)
        ? new Posterior(model.curve(), broods, priors)
        : new RegressionPosterior(model, broods, priors);
  }

  Peaks peaks();

  /** One chain's draws, after a warm-up a fifth as long. */
  List<ParameterDraw> chain(long key, int iterations);

  /** Every chain, end to end. */
  default List<ParameterDraw> sample(FitOptions options, long key) {
    List<ParameterDraw> all = new ArrayList<>();
    for (int chain = 0; chain < options.chains(); chain++) {
      all.addAll(chain(Streams.derive(key, chain), options.iterations()));
    }
    return all;
  }
}
