package org.redd.experiment.metrics;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.environment.StockWater;
import org.redd.population.Body;
import org.redd.scenario.Unit;
import org.redd.scenario.agent.Mechanisms;
import org.redd.scenario.value.YearSpan;
import org.redd.simulation.Setup;
import org.redd.simulation.Simulation;

/** Sums up one stock's agents: over the years of a trial, or over whole trials. It keeps none. */
public final class AdultTally {
  private static final AdultOutcome[] OUTCOMES = AdultOutcome.values();

  /** The first and last years are a quarter of all, or else enough to hold every cycle line. */
  private static final int FEWEST_YEARS = 4;

  private final String stock;
  private final Mechanisms on;
  private final List<RunTimingTally> timing;
  private final long[] outcomes = new long[OUTCOMES.length];
  private final UnmatedTally unmated = new UnmatedTally();
  private int trials;

  private AdultTally(String stock, Mechanisms on, YearSpan years) {
    this.stock = stock;
    this.on = on;
    int few = Math.min(years.length(), Math.max(FEWEST_YEARS, years.length() / 4));
    timing =
        on.timing() == null
            ? List.of()
            : Stream.of(
                    years,
                    new YearSpan(years.first(), years.first() + few - 1),
                    new YearSpan(years.last() - few + 1, years.last()))
                .map(RunTimingTally::new)
                .toList();
  }

  /** An empty tally; null unless the unit is a stock of agents with some mechanism on. */
  public static @Nullable AdultTally of(Unit unit, Setup setup) {
    if (unit.kind() != Unit.Kind.STOCKS) {
      return null;
    }
    Mechanisms on = setup.mechanismsOf(requireNonNull(setup.model().stocks().get(unit.name())));
    return on.equals(Mechanisms.NONE) || on.names().isEmpty()
        ? null
        : new AdultTally(unit.name(), on, setup.model().years().reported());
  }

  /** Adds the year that has just ended. */
  public void addYear(Simulation state) {
    List<Body> adults = requireNonNull(state.populations().get(stock)).adults().all();
    StockWater water = state.adultProcesses(stock).orElseThrow().water();
    timing.forEach(span -> span.addYear(state.year(), adults, water));
    adults.forEach(adult -> outcomes[AdultOutcome.of(adult).ordinal()]++);
    if (on.mates() != null) {
      unmated.addYear(adults);
    }
  }

  public void addTrial(AdultTally trial) {
    trials++;
    for (int i = 0; i < timing.size(); i++) {
      timing.get(i).add(trial.timing.get(i));
    }
    Arrays.setAll(outcomes, i -> outcomes[i] + trial.outcomes[i]);
    unmated.addTrial(trial.unmated);
  }

  public AdultSummary result() {
    return new AdultSummary(
        stock,
        on.names(),
        timing.stream().map(RunTimingTally::result).toList(),
        Stream.of(OUTCOMES)
            .filter(each -> outcomes[each.ordinal()] > 0)
            .map(
                each ->
                    new AdultSummary.Outcome(
                        each.place, each.cause, (double) outcomes[each.ordinal()] / trials))
            .toList(),
        unmated.result());
  }
}
