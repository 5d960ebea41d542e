package org.redd.report.run;

import java.util.List;
import java.util.stream.Collectors;
import org.redd.experiment.metrics.UnitResult;
import org.redd.experiment.run.RunResult;
import org.redd.scenario.Quantity;
import org.redd.scenario.Unit;
import org.redd.text.Numbers;

/** Says when a selective fishery kept fewer fish than its rule asked for. */
final class FisheryText {
  private FisheryText() {}

  static List<String> answer(RunResult result) {
    String missed =
        result.units().stream()
            .filter(unit -> unit.kind() == Unit.Kind.STOCKS && shareMissed(unit) > 0)
            .map(
                unit ->
                    "%s%% of years for %s"
                        .formatted(Numbers.plain(100 * shareMissed(unit), 2), unit.unit()))
            .collect(Collectors.joining(", "));
    return missed.isEmpty()
        ? List.of()
        : List.of(
            "A selective fishery could not reach its rate in %s: too few fish were marked or vulnerable, or it came to its maxEffort. It kept what it could."
                .formatted(missed));
  }

  private static double shareMissed(UnitResult unit) {
    return unit.shareOfYears(Quantity.HARVEST_TARGET_MISSED);
  }
}
