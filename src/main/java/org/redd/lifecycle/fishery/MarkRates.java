package org.redd.lifecycle.fishery;

import java.util.List;
import org.redd.scenario.fishery.Fishery;
import org.redd.scenario.fishery.HarvestRule;
import org.redd.scenario.value.Rate;

/** What a scenario says of the marks that a mark-selective fishery will meet. */
final class MarkRates {
  private MarkRates() {}

  /**
   * The highest mark rate among some stocks, taking one that varies as 1. Refuses a fixed harvest
   * rate with no marks at all, for which no effort can be worked out.
   */
  static double usual(Fishery fishery, List<FishedStock> stocks) {
    double marked =
        stocks.stream()
            .filter(each -> each.hasHatcheryRun() || each.stock().markRate() != null)
            .map(FishedStock::stock)
            .mapToDouble(stock -> stock.markRate() instanceof Rate.Constant rate ? rate.value() : 1)
            .max()
            .orElse(1);
    if (marked == 0
        && fishery.harvest() instanceof HarvestRule.FixedRate rule
        && rule.rate() instanceof Rate.Constant rate
        && fishery.cap() instanceof Rate.Constant cap
        && Math.min(rate.value(), cap.value()) > 0) {
      throw rate.place()
          .error(
              "a mark-selective fishery can keep no fish when none is marked. Raise \"markRate\" above 0, or set the rate to 0.");
    }
    return marked;
  }
}
