package org.redd.experiment;

import java.util.ArrayList;
import java.util.List;
import org.redd.experiment.metrics.Trajectory;
import org.redd.scenario.Model;
import org.redd.scenario.Quantity;
import org.redd.scenario.fishery.Fishery;
import org.redd.scenario.fishery.ManagementGroup;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.YearSpan;

/** A target that a stock's hatchery or selective fishery did not meet, and how often. */
public record MissedTarget(String stock, Quantity target, double shareOfYears) {
  private static final List<Quantity> TARGETS =
      List.of(
          Quantity.HARVEST_TARGET_MISSED,
          Quantity.RELEASE_TARGET_MISSED,
          Quantity.PNOB_TARGET_MISSED);

  /** What a trial must record for {@link #in}. None for a model with no such target. */
  static List<Quantity> quantities(Model model) {
    boolean hasTargets =
        model.stocks().values().stream().anyMatch(Stock::hasManagedHatchery)
            || model.fisheries().values().stream().anyMatch(Fishery::isSelective)
            || model.groups().values().stream()
                .map(ManagementGroup::fishery)
                .anyMatch(Fishery::isSelective);
    return hasTargets ? TARGETS : List.of();
  }

  /** Those of one stock in one trial, among its model's {@link #quantities}. */
  static List<MissedTarget> in(
      List<Quantity> targets, String stock, Trajectory trial, YearSpan years) {
    List<MissedTarget> missed = new ArrayList<>(0);
    for (Quantity target : targets) {
      if (trial.has(target)) {
        years.stream()
            .mapToDouble(year -> trial.in(target, year))
            .filter(value -> !Double.isNaN(value))
            .average()
            .stream()
            .filter(share -> share > 0)
            .forEach(share -> missed.add(new MissedTarget(stock, target, share)));
      }
    }
    return missed;
  }

  MissedTarget withShare(double share) {
    return new MissedTarget(stock, target, share);
  }

  /** The same for every share of one stock's target. */
  String key() {
    return stock + " " + target;
  }
}
