package org.redd.fit;

import static org.apache.commons.math3.util.FastMath.exp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.fit.data.Broods;
import org.redd.fit.mcmc.ConvergenceDiagnostics;

/**
 * One curve fitted to one stock.
 *
 * @param broods with those that lack one of its lags left out
 * @param mostLikely the maximum likelihood estimates; null when the likelihood rises without end
 * @param logLikelihood at the mode
 * @param quantities the parameters in order, then what derives from them, from every draw
 * @param mixing for each parameter, in order
 * @param converged whether the chains agree, on a posterior that the data and priors hold in place
 * @param capacityKnown whether the data or a prior put an upper limit on capacity
 * @param dic on the broods that all of the stock's models share
 * @param draws thinned evenly from all the chains, for the report
 * @param posterior the same, to the number asked for
 */
public record CurveFit(
    FitModel model,
    Broods broods,
    ParameterDraw mode,
    @Nullable ParameterDraw mostLikely,
    double logLikelihood,
    double maxLogLikelihood,
    List<FitQuantity> quantities,
    List<ConvergenceDiagnostics> mixing,
    boolean converged,
    boolean capacityKnown,
    List<String> warnings,
    Dic dic,
    List<ParameterDraw> draws,
    List<ParameterDraw> posterior) {

  static CurveFit of(FitModel model, StockPlan plan, FitOptions options, long key) {
    Curve curve = model.curve();
    Broods broods = plan.broods().withLags(curve.lags());
    Estimator estimator = new Estimator(model, broods, options.priors());
    Estimator.Peaks peaks = estimator.peaks();
    List<ParameterDraw> all = estimator.sample(options, key);
    List<ConvergenceDiagnostics> mixing = new ArrayList<>();
    for (Parameter parameter : curve.parameters()) {
      double[] values = all.stream().mapToDouble(parameter::of).toArray();
      mixing.add(ConvergenceDiagnostics.of(values, options.chains()));
    }
    FitWarnings doubts = new FitWarnings(model, broods, options.priors(), peaks);
    List<String> unsettled = doubts.aboutConvergence(mixing, all);
    Dic dic = Dic.UNKNOWN;
    if (plan.comparable() && model.predictsEveryBrood()) {
      // A model that has more broods than the others is fitted again, for the comparison alone.
      Broods common = plan.common();
      List<ParameterDraw> compared =
          common.used().size() == broods.used().size()
              ? all
              : new Estimator(model, common, options.priors()).sample(options, key);
      dic = Dic.of(model, common, compared);
    }
    return new CurveFit(
        model,
        broods,
        peaks.mode(),
        peaks.runsAway() ? null : peaks.mostLikely(),
        peaks.logLikelihood(),
        peaks.maxLogLikelihood(),
        quantities(curve, peaks.mode(), all, options.msy()),
        List.copyOf(mixing),
        unsettled.isEmpty(),
        doubts.limitsCapacity(),
        Stream.concat(unsettled.stream(), doubts.aboutData(all).stream()).toList(),
        dic,
        thinned(all, FitOptions.KEPT_DRAWS),
        thinned(all, options.draws()));
  }

  public Curve curve() {
    return model.curve();
  }

  public int rows() {
    return broods.used().size();
  }

  /** Korman and Grout's equation 22, with the usual n - K - 1 that their Table 7 uses. */
  public double aicc() {
    if (!model.predictsEveryBrood()) {
      return Double.NaN;
    }
    int count = curve().parameters().size();
    return -2 * maxLogLikelihood + 2.0 * count * rows() / (rows() - count - 1);
  }

  /** Signs that productivity has changed, if the model does not allow for that. */
  public List<String> signsOfChange() {
    return curve().isSerial() ? List.of() : new ResidualPatterns(curve(), broods, mode).warnings();
  }

  /** The worst of its parameters' diagnostics. */
  public ConvergenceDiagnostics worstMixing() {
    return mixing.stream().reduce(ConvergenceDiagnostics::worse).orElseThrow();
  }

  public FitQuantity quantity(String name) {
    return quantities.stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
  }

  /** So many draws, evenly spaced. */
  public static List<ParameterDraw> thinned(List<ParameterDraw> all, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
        .toList();
  }

  private static List<FitQuantity> quantities(
      Curve curve, ParameterDraw mode, List<ParameterDraw> draws, boolean msy) {
    List<FitQuantity> quantities = new ArrayList<>();
    curve
        .parameters()
        .forEach(p -> quantities.add(FitQuantity.of(p.toString(), mode, draws, p::of)));
    quantities.add(
        FitQuantity.of(
            "productivity",
            mode,
            draws,
            d -> exp(curve.yieldCurve(d).bestLogRecruitsPerSpawner())));
    if (!curve.saturates()) {
      quantities.add(FitQuantity.of("Smax", mode, draws, d -> curve.yieldCurve(d).smax()));
    }
    if (msy) {
      quantities.add(FitQuantity.of("Smsy", mode, draws, d -> curve.yieldCurve(d.steady()).smsy()));
      quantities.add(FitQuantity.of("Umsy", mode, draws, d -> curve.yieldCurve(d.steady()).umsy()));
      quantities.add(FitQuantity.of("Sgen", mode, draws, d -> curve.yieldCurve(d.steady()).sgen()));
    }
    return List.copyOf(quantities);
  }
}
