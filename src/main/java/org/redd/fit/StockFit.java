package org.redd.fit;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.redd.fit.data.Broods;

/**
 * Every model fitted to one stock.
 *
 * @param common the broods that every model can use
 * @param notes a sentence for each model skipped, and for a comparison that cannot be made
 */
public record StockFit(Broods broods, Broods common, List<CurveFit> fits, List<String> notes) {
  /** The likelihood-ratio test of depensation: twice the gain, on one degree of freedom. */
  public record RatioTest(double statistic, double p) {}

  /** Within this much of the lowest DIC, a model is plausible: Pestal et al. 2012, Table 4. */
  public static final double CLOSE_DIC = 5;

  /**
   * The fit to lead with: AICc's choice, which uses every brood, unless DIC clearly prefers a model
   * that AICc cannot compare.
   */
  public CurveFit best() {
    CurveFit byDic = lowestDic().orElse(fits.get(0));
    boolean choice = fits.stream().filter(fit -> fit.model().isRankedByAicc()).count() > 1;
    return lowestAicc()
        .filter(fit -> choice && (byDic.model().isPlain() || !(deltaDic(fit) > CLOSE_DIC)))
        .orElse(byDic);
  }

  public Optional<CurveFit> lowestDic() {
    return lowest(fits.stream(), fit -> fit.dic().value());
  }

  /** AICc compares only the models that have the same rows and the same likelihood. */
  private Optional<CurveFit> lowestAicc() {
    return lowest(fits.stream().filter(fit -> fit.model().isRankedByAicc()), CurveFit::aicc);
  }

  /** NaN for a model that AICc does not rank. */
  public double deltaAicc(CurveFit fit) {
    if (!fit.model().isRankedByAicc()) {
      return Double.NaN;
    }
    double gap = fit.aicc() - lowestAicc().orElseThrow().aicc();
    return gap < 1e-9 ? 0 : gap;
  }

  /** NaN when the models share too few broods. */
  public double deltaDic(CurveFit fit) {
    return fit.dic().value() - lowestDic().orElse(fit).dic().value();
  }

  /** Of fits that differ only by rounding, the first. */
  private static Optional<CurveFit> lowest(
      Stream<CurveFit> fits, ToDoubleFunction<CurveFit> score) {
    return fits.filter(fit -> !Double.isNaN(score.applyAsDouble(fit)))
        .reduce((a, b) -> score.applyAsDouble(b) < score.applyAsDouble(a) - 1e-9 ? b : a);
  }

  /** The depensatory Ricker against the Ricker within it, when both were fitted. */
  public Optional<RatioTest> depensation() {
    return of(Curve.RICKER)
        .flatMap(simple -> of(Curve.DEPENSATORY_RICKER).map(full -> ratioTest(simple, full)));
  }

  /** With lognormal errors. */
  private Optional<CurveFit> of(Curve curve) {
    return fits.stream().filter(fit -> fit.curve() == curve && fit.model().isPlain()).findFirst();
  }

  private static RatioTest ratioTest(CurveFit simple, CurveFit full) {
    double twiceTheGain = 2 * (full.maxLogLikelihood() - simple.maxLogLikelihood());
    double statistic = twiceTheGain < 1e-9 ? 0 : twiceTheGain;
    return new RatioTest(
        statistic, 1 - new ChiSquaredDistribution(null, 1).cumulativeProbability(statistic));
  }
}
