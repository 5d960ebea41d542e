package org.redd.fit;

import static org.apache.commons.math3.util.FastMath.exp;
import static org.redd.text.Numbers.readable;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.redd.fit.data.Broods;

/** Signs that productivity has changed, in the log residuals of a curve that assumes it has not. */
final class ResidualPatterns {
  /** A normal deviate with a two-sided chance of 5%. */
  private static final double CLEAR = 1.96;

  /** Fewer pairs of successive broods than this are too few for the normal approximation. */
  private static final int FEWEST_PAIRS = 8;

  /** So many tosses of a coin fall alike 1 time in 32. */
  private static final int LONG_RUN = 6;

  private final Broods broods;

  /** About their mean. */
  private final double[] residuals;

  ResidualPatterns(Curve curve, Broods broods, ParameterDraw estimate) {
    this.broods = broods;
    FitModel inLogs = new FitModel(curve, ErrorModel.LOGNORMAL);
    double[] logs = broods.used().stream().mapToDouble(b -> inLogs.residual(estimate, b)).toArray();
    double mean = StatUtils.mean(logs);
    residuals = Arrays.stream(logs).map(residual -> residual - mean).toArray();
  }

  List<String> warnings() {
    boolean onlyRounding = Math.sqrt(StatUtils.variance(residuals)) < 1000 * Likelihood.LEAST_SIGMA;
    return onlyRounding
        ? List.of()
        : Stream.concat(autocorrelation().stream(), recentRun().stream()).toList();
  }

  Optional<String> autocorrelation() {
    int step = broods.step();
    double pairs = 0;
    double products = 0;
    for (int row = 1; row < residuals.length; row++) {
      if (broods.used().get(row).year() - broods.used().get(row - 1).year() == step) {
        pairs++;
        products += residuals[row] * residuals[row - 1];
      }
    }
    double n = residuals.length;
    double share = products / StatUtils.sumSq(residuals);
    // Its mean and variance when the residuals are independent and normal.
    double mean = -pairs / (n * (n - 1));
    double variance = pairs / (n * (n + 2));
    if (pairs < FEWEST_PAIRS || Math.abs(share - mean) < CLEAR * Math.sqrt(variance)) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "The residuals are autocorrelated (%.2f at a lag of %s), so the intervals may mislead. Chance alone gives this warning to about 1 stock in 20. Try --model %s, which has forecast best, or %s.",
            Math.max(-1, Math.min(1, share * (n - 1) / pairs)),
            step == 1 ? "1 year" : step + " years",
            Curve.RECOMMENDED,
            Curve.RICKER_AR1));
  }

  Optional<String> recentRun() {
    boolean below = residuals[residuals.length - 1] < 0;
    int from = residuals.length - 1;
    while (from > 0 && (residuals[from - 1] < 0) == below) {
      from--;
    }
    int length = residuals.length - from;
    if (length < LONG_RUN) {
      return Optional.empty();
    }
    return Optional.of(
        "The last %s broods, %s to %s, all fall %s the curve, at about %s times its recruits, so it may %s the stock today. Chance alone gives this warning to about 1 stock in 40. Try --model %s, which has forecast best, or %s."
            .formatted(
                length,
                broods.used().get(from).year(),
                broods.last().year(),
                below ? "below" : "above",
                readable(exp(StatUtils.mean(residuals, from, length))),
                below ? "overrate" : "underrate",
                Curve.RECOMMENDED,
                Curve.RICKER_DRIFT));
  }
}
