package org.redd.lifecycle.fishery;

import java.util.List;
import org.redd.scenario.fishery.Fishery;
import org.redd.scenario.fishery.HarvestRule;
import org.redd.scenario.value.Rate;
import org.redd.text.Numbers;

/** What a scenario says of the marks that a mark-selective fishery will meet. */
final class MarkRates {
  private MarkRates() {}

  /**
   * The highest mark rate among some stocks, taking one that varies as 1. Refuses a fixed harvest
   * rate above it, which no effort could meet.
   */
  static double usual(Fishery fishery, List<Fishing.Target> stocks) {
    double marked =
        stocks.stream()
            .filter(each -> each.hasHatcheryRun() || each.stock().markRate() != null)
            .map(Fishing.Target::stock)
            .mapToDouble(stock -> stock.markRate() instanceof Rate.Constant rate ? rate.value() : 1)
            .max()
            .orElse(1);
    if (fishery.harvest() instanceof HarvestRule.FixedRate rule
        && rule.rate() instanceof Rate.Constant rate
        && fishery.cap() instanceof Rate.Constant cap
        && Math.min(rate.value(), cap.value()) > marked) {
      throw rate.place()
          .error(
              "a mark-selective fishery cannot keep %s of the hatchery fish when only %s of them are marked. Lower the rate, or raise \"markRate\"."
                  .formatted(Numbers.plain(rate.value(), 4), Numbers.plain(marked, 4)));
    }
    return marked;
  }
}
