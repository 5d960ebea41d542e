package org.redd.fit;

import static org.redd.text.Numbers.readable;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.redd.fit.data.Broods;
import org.redd.fit.mcmc.ConvergenceDiagnostics;

/** The reasons not to take a fit at its word, each as a sentence with its mend. */
record FitWarnings(FitModel model, Broods broods, Priors priors, Estimator.Peaks peaks) {
  /** A gain in log-likelihood with a one-sided chance of 5%: half of chi-squared's 2.71. */
  private static final double CLEAR_GAIN = 1.353;

  /** The same with a two-sided chance of 1%: half of 6.63. */
  private static final double CONFLICT = 3.317;

  /** The share of draws near the end of a range at which that end sets the interval. */
  private static final double CROWDED = 0.05;

  private static final double NEAR_ONE = 0.95;

  List<String> aboutConvergence(List<ConvergenceDiagnostics> mixing, List<ParameterDraw> draws) {
    Curve curve = model.curve();
    List<String> doubts = new ArrayList<>();
    for (int i = 0; i < mixing.size() && doubts.isEmpty(); i++) {
      if (!mixing.get(i).isGood()) {
        doubts.add(
            String.format(
                Locale.ROOT,
                "The chains have not converged: %s has R-hat %.3f (at most %s is wanted) and %.0f effective draws (at least %s). Raise --iterations, or give a prior.",
                curve.parameters().get(i),
                mixing.get(i).rHat(),
                ConvergenceDiagnostics.MOST_R_HAT,
                mixing.get(i).effectiveSize(),
                ConvergenceDiagnostics.LEAST_EFFECTIVE_SIZE));
      }
    }
    double limit = priors.most(Parameter.DELTA, model, broods);
    double crowding =
        (double) draws.stream().filter(d -> d.delta() > limit / 2).count() / draws.size();
    if (crowding > CROWDED) {
      doubts.add(
          "The posterior has not converged on a value of delta: %s%% of the draws lie in the top half of its allowed range, 0 to %s, so that limit shapes the result. Give --prior-capacity or --prior-delta."
              .formatted(Math.round(100 * crowding), readable(limit)));
    }
    if (curve.saturates() && peaks.runsAway() && !hasBetaPrior()) {
      doubts.add(
          "The estimates have not converged: recruits do not rise with spawners, so alpha and beta grow together without end and only their ratio is known. Give --prior-beta.");
    }
    return doubts;
  }

  List<String> aboutData(List<ParameterDraw> draws) {
    List<String> doubts = new ArrayList<>();
    double cost = peaks.maxLogLikelihood() - peaks.logLikelihood();
    if (!showsDensityDependence()) {
      doubts.add(
          "The data show no clear density dependence%s: beta = 0 fits %s. %s"
              .formatted(
                  model.curve().lags().isEmpty() ? "" : " within the brood year",
                  peaks.mostLikely().beta() == 0 ? "best" : "about as well",
                  hasBetaPrior() || priors.areVague(model)
                      ? "Only the prior puts an upper limit on capacity."
                      : "They put no upper limit on capacity, so do not rely on beta, Smax or Smsy. Give a prior on beta if you have one."));
    }
    if (peaks.maxLogLikelihood() - peaks.withoutDrift() < CLEAR_GAIN) {
      doubts.add(
          "The data show no clear drift: driftSd = 0, which is the plain curve, fits %s. The posterior still allows as much drift as they cannot rule out."
              .formatted(peaks.mostLikely().driftSd() == 0 ? "best" : "about as well"));
    }
    if (draws.stream().filter(d -> d.rho() > NEAR_ONE).count() > CROWDED * draws.size()) {
      doubts.add(
          "The data allow a rho near 1, at which productivity has no mean to return to, so alpha is poorly known. Compare it with %s."
              .formatted(
                  model.curve().saturates() ? Curve.BEVERTON_HOLT_DRIFT : Curve.RICKER_DRIFT));
    }
    if (cost > CONFLICT) {
      doubts.add(
          "The prior and the data disagree: it costs %s in log-likelihood. %s"
              .formatted(
                  readable(cost),
                  hasBetaPrior() || !priors.areVague(model)
                      ? "Check that the prior is in the file's units."
                      : "Check any --lag-limit, and compare with --priors flat."));
    }
    if (model.curve().yieldCurve(peaks.mode()).bestLogRecruitsPerSpawner() < 0) {
      doubts.add(
          "Recruits are fewer than spawners at every stock size. If both are adults in one unit, the stock does not replace itself and has no sustainable yield.");
    }
    if (Math.hypot(peaks.mostLikely().sigma(), peaks.mostLikely().driftSd())
            / model.errorUnit(broods)
        < 1000 * Likelihood.LEAST_SIGMA) {
      doubts.add(
          "The curve passes through every point, so sigma and the log-likelihood measure only rounding. Check that recruits were not calculated from spawners.");
    }
    return doubts;
  }

  /** Whether the data or the user's prior keep beta away from 0, where capacity has no end. */
  boolean limitsCapacity() {
    return hasBetaPrior() || showsDensityDependence();
  }

  private boolean showsDensityDependence() {
    return peaks.maxLogLikelihood() - peaks.withoutBeta() >= CLEAR_GAIN;
  }

  private boolean hasBetaPrior() {
    return priors.on(Parameter.BETA, model.curve()).isPresent();
  }
}
