package org.redd.simulation;

import java.util.Map;
import java.util.stream.Collectors;
import org.redd.agent.AgentLimit;
import org.redd.population.Ledger;
import org.redd.population.Stage;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.Stock;

/**
 * Finds in a moment that a run would outgrow the agent resolution, rather than hours into it. The
 * same trials as counts meet the same years, and cost a few thousandths of the time.
 */
public final class AgentForecast {
  private AgentForecast() {}

  /**
   * Refuses a run in which an agent stock would have too many adults. A stock with mechanisms is
   * left to be refused if it happens, since counts cannot foretell it.
   *
   * @param memory as for a {@link Simulation}
   */
  public static void requireRoom(Setup setup, int trials, long memory) {
    long share = memory / Math.max(1, setup.individualStocks());
    Map<String, AgentLimit> limits =
        setup.model().stocks().entrySet().stream()
            .filter(stock -> actsAsCounts(setup, stock.getValue()))
            .collect(
                Collectors.toMap(
                    Map.Entry::getKey, stock -> new AgentLimit(stock.getValue().place(), share)));
    if (limits.isEmpty()) {
      return;
    }
    Simulation counts =
        new Simulation(
            new Setup(setup.model(), setup.seed(), Resolution.COHORT, ChanceSources.NO_GENES),
            memory);
    for (int trial = 1; trial <= trials; trial++) {
      counts.run(trial, (state, year) -> require(limits, state, year));
    }
  }

  private static boolean actsAsCounts(Setup setup, Stock stock) {
    return setup.resolutionOf(stock) == Resolution.AGENT
        && setup.mechanismsOf(stock).names().isEmpty();
  }

  private static void require(Map<String, AgentLimit> limits, Simulation counts, int year) {
    counts
        .populations()
        .forEach(
            (name, fish) -> {
              AgentLimit limit = limits.get(name);
              if (limit != null) {
                limit.require(fish.ledger().total(Stage.RETURNING, Ledger.Column.ADDED), year);
              }
            });
  }
}
