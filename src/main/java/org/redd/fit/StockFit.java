package org.redd.fit;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;

/** Every curve fitted to one stock, all on the same rows so that they can be compared. */
public record StockFit(Broods broods, List<CurveFit> fits) {
  /** The likelihood-ratio test of depensation: twice the gain, on one degree of freedom. */
  public record RatioTest(double statistic, double p) {}

  /** The fit with the lowest AICc. Of fits that differ only by rounding, the first. */
  public CurveFit best() {
    return fits.stream().reduce((a, b) -> b.aicc() < a.aicc() - 1e-9 ? b : a).orElseThrow();
  }

  public double deltaAicc(CurveFit fit) {
    double gap = fit.aicc() - best().aicc();
    return gap < 1e-9 ? 0 : gap;
  }

  /** The depensatory Ricker against the Ricker within it, when both were fitted. */
  public Optional<RatioTest> depensation() {
    return of(Curve.RICKER)
        .flatMap(
            simple ->
                of(Curve.DEPENSATORY_RICKER)
                    .map(
                        full ->
                            ratioTest(2 * (full.maxLogLikelihood() - simple.maxLogLikelihood()))));
  }

  public Optional<CurveFit> of(Curve curve) {
    return fits.stream().filter(fit -> fit.curve() == curve).findFirst();
  }

  private static RatioTest ratioTest(double twiceTheGain) {
    double statistic = twiceTheGain < 1e-9 ? 0 : twiceTheGain;
    return new RatioTest(
        statistic, 1 - new ChiSquaredDistribution(null, 1).cumulativeProbability(statistic));
  }
}
