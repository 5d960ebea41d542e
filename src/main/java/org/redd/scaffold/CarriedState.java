package org.redd.scaffold;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;
import org.redd.scenario.stock.CurveShape;
import org.redd.table.Table;
import org.redd.text.Numbers;

/** What a fit's draws carry from the last fitted brood into a scenario, in words. */
final class CarriedState {
  /** The standard normal's 95th percentile. */
  private static final double Z90 = 1.645;

  private final List<String> keys = new ArrayList<>();
  private final List<String> caveats = new ArrayList<>();

  /**
   * @param draws of one stock and model, which may pool draws that carry different things
   */
  CarriedState(Table draws, CurveShape curve, int stepYears, int lastYear) {
    double[] lastBrood = values(draws, "lastBrood");
    if (lastBrood.length == 0) {
      return;
    }
    int brood = (int) StatUtils.max(lastBrood);
    String perStep = stepYears == 1 ? "a year" : "every " + stepYears + " years";
    double[] rho = values(draws, "rho");
    if (rho.length > 0) {
      keys.addAll(List.of("rho", "lastResidual"));
      caveats.add(
          "%s and bad broods carry over, with an autocorrelation of about %s %s. The forecast starts from the %s brood, which gave about %s%% of the recruits that the curve expects, and returns to the average of the fitted years. A lasting change is not allowed for."
              .formatted(
                  opening("Good", rho, draws),
                  Numbers.plain(median(rho), 2),
                  perStep,
                  brood,
                  Numbers.plain(100 * Math.exp(median(values(draws, "lastResidual"))), 2)));
    }
    double[] driftSd = values(draws, "driftSd");
    if (driftSd.length > 0) {
      keys.add("driftSd");
      double factor =
          Math.exp(Z90 * median(driftSd) * Math.sqrt((double) (lastYear - brood) / stepYears));
      caveats.add(
          "%s starts at its estimate for the %s brood, and its log walks at random with an SD of about %s %s. A random walk has no floor or ceiling, so long horizons get wide: at that SD, by %s one trial in ten has moved more than %s-fold, up or down.%s Trust the early years most."
              .formatted(
                  opening("Productivity", driftSd, draws),
                  brood,
                  Numbers.plain(median(driftSd), 2),
                  perStep,
                  lastYear,
                  Numbers.plain(factor, 2),
                  curve == CurveShape.RICKER
                      ? " Very high productivity makes a Ricker curve boom and crash, which can count as quasi-extinction too."
                      : ""));
    }
  }

  /** Empty when each brood's error is independent and the curve stays as it is. */
  List<String> caveats() {
    return caveats;
  }

  /** The keys of recruitment that the draws fill, as a list in a sentence; empty for none. */
  String keys() {
    return keys.isEmpty() ? "" : String.join(", ", keys) + " and lastBrood";
  }

  private static String opening(String word, double[] carrying, Table draws) {
    double share = (double) carrying.length / draws.rows().size();
    return share > 0.99
        ? word
        : "In %s%% of trials, %s"
            .formatted(Numbers.plain(100 * share, 2), word.toLowerCase(Locale.ROOT));
  }

  /** Those that are neither blank nor 0. */
  private static double[] values(Table draws, String heading) {
    if (!draws.columns().contains(heading)) {
      return new double[0];
    }
    int column = draws.column(heading);
    return draws.rows().stream()
        .flatMapToDouble(row -> draws.number(row, column).stream())
        .filter(value -> value != 0)
        .toArray();
  }

  private static double median(double[] values) {
    return values.length == 0 ? 0 : StatUtils.percentile(values, 50);
  }
}
