package org.redd.fit;

import static org.apache.commons.math3.util.FastMath.exp;
import static org.apache.commons.math3.util.FastMath.log;
import static org.apache.commons.math3.util.FastMath.pow;

import java.util.List;
import java.util.Optional;
import org.redd.fit.data.Broods;
import org.redd.fit.data.Broods.BroodYear;

/**
 * A model's posterior on some broods, and what it foretells of later ones.
 *
 * @param broods those fitted
 */
public record Forecaster(FitModel model, Broods broods, List<ParameterDraw> draws) {
  /** A normal distribution of ln recruits; with normal errors, of recruits themselves. */
  public record Prediction(double mean, double sd) {}

  /** Why these broods cannot be fitted, if they cannot. */
  public static Optional<String> obstacle(FitModel model, Broods broods) {
    return model.curve().members().stream()
        .flatMap(curve -> StockPlan.shortfall(broods, curve).stream())
        .findFirst();
  }

  /** Samples the posterior as {@link Fit} does, with no diagnostics and no comparison. */
  public static Forecaster fit(FitModel model, Broods stock, FitOptions options, long key) {
    Broods broods = stock.withLags(model.curve().lags());
    List<ParameterDraw> all =
        model.members().stream()
            .map(member -> new Estimator(member, broods, options.priors()))
            .flatMap(estimator -> estimator.sample(options, key).stream())
            .toList();
    return new Forecaster(model, broods, CurveFit.thinned(all, options.draws()));
  }

  /**
   * One prediction for each draw. In equal shares they are the posterior predictive distribution.
   * Only the brood's year and spawners are read, and its earlier spawners by a Larkin curve, whose
   * means are NaN if they are unknown.
   */
  public List<Prediction> predict(BroodYear later) {
    BroodYear last = broods.last();
    if (later.year() <= last.year()) {
      throw new IllegalArgumentException(later.year() + " is not after the broods fitted");
    }
    double steps = (double) (later.year() - last.year()) / broods.step();
    return draws.stream().map(draw -> predict(draw, later, steps)).toList();
  }

  private Prediction predict(ParameterDraw draw, BroodYear later, double steps) {
    double logRecruits = log(later.spawners()) + model.curve().logRecruitsPerSpawner(draw, later);
    if (model.errors() == ErrorModel.NORMAL) {
      return new Prediction(exp(logRecruits), draw.sigma());
    }
    // A brood between the steps is of another line, of which the last residual says nothing.
    double carried = steps == Math.rint(steps) ? pow(draw.rho(), (int) steps) : 0;
    double noise = pow(draw.sigma(), 2) * (1 - carried * carried) / (1 - pow(draw.rho(), 2));
    return new Prediction(
        logRecruits + carried * model.residual(draw, broods.last()),
        Math.sqrt(noise + steps * pow(draw.driftSd(), 2)));
  }
}
