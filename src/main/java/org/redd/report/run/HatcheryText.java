package org.redd.report.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.redd.experiment.metrics.UnitResult;
import org.redd.experiment.run.RunResult;
import org.redd.scenario.Quantity;
import org.redd.scenario.Unit;

/** Says how often a hatchery missed its targets. */
final class HatcheryText {
  private HatcheryText() {}

  static List<String> answer(RunResult result) {
    List<UnitResult> stocks =
        result.units().stream().filter(unit -> unit.kind() == Unit.Kind.STOCKS).toList();
    List<String> lines = new ArrayList<>();
    for (UnitResult stock : stocks) {
      String hatchery = stocks.size() > 1 ? "The hatchery of " + stock.unit() : "The hatchery";
      double releases = stock.shareOfYears(Quantity.RELEASE_TARGET_MISSED);
      if (releases > 0) {
        lines.add(
            "%s had too few fry for its release target in %s of years."
                .formatted(hatchery, percent(releases)));
      }
      double pnob = stock.shareOfYears(Quantity.PNOB_TARGET_MISSED);
      if (pnob > 0) {
        lines.add(
            "%s could not take enough unmarked adults for its pNOB target in %s of years."
                .formatted(hatchery, percent(pnob)));
      }
    }
    return lines;
  }

  static String percent(double share) {
    return share < 0.001 ? "under 0.1%" : String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
