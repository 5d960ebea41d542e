package org.redd.experiment;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.redd.experiment.metrics.AdultSummary;
import org.redd.experiment.metrics.AdultTally;
import org.redd.scenario.Unit;
import org.redd.simulation.Setup;

/** The agents of every stock that has a mechanism on, summed over the trials as they come. */
public final class AdultTallies {
  private final Map<Integer, AdultTally> byUnit = new TreeMap<>();

  public AdultTallies(Setup setup) {
    List<Unit> units = setup.model().units();
    for (int unit = 0; unit < units.size(); unit++) {
      AdultTally tally = AdultTally.of(units.get(unit), setup);
      if (tally != null) {
        byUnit.put(unit, tally);
      }
    }
  }

  public void add(Trial trial) {
    byUnit.forEach(
        (unit, tally) -> tally.addTrial(requireNonNull(trial.units().get(unit).adults())));
  }

  public List<AdultSummary> result() {
    return byUnit.values().stream().map(AdultTally::result).toList();
  }
}
