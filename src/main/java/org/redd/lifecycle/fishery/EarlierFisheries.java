package org.redd.lifecycle.fishery;

import java.util.ArrayList;
import java.util.List;
import org.redd.population.FishGroup;
import org.redd.population.Population;
import org.redd.population.Stage;

/**
 * Where fish have their own days, every fishery sets its rate before the first fish comes, so it
 * must allow for those ahead of it. These are the ones that have set theirs on one stock so far.
 */
final class EarlierFisheries {
  private final Population population;
  private final List<Population.Probability> risks = new ArrayList<>();
  private double spared = 1;

  /** Whether a selective fishery has left some kinds of fish more than others. */
  private boolean uneven;

  EarlierFisheries(Population population) {
    this.population = population;
  }

  void startYear() {
    spared = 1;
    uneven = false;
    risks.clear();
  }

  /**
   * Adds a fishery. Its rate is the share of the run that it kills, if none so far is selective.
   */
  void add(Population.Probability risk, double rate, boolean selective) {
    uneven |= selective;
    spared *= 1 - (uneven ? killed(risk) : rate);
    risks.add(risk);
  }

  /** The share of the run that will pass them. */
  double spared() {
    return spared;
  }

  /** Those of a group that will pass them. */
  double passing(FishGroup fish) {
    double chance = 1;
    for (Population.Probability risk : risks) {
      chance *= 1 - Math.min(1, risk.of(fish));
    }
    return fish.count() * chance;
  }

  private double killed(Population.Probability risk) {
    double coming = 0;
    double killed = 0;
    for (FishGroup fish : population.in(Stage.RETURNING)) {
      double count = passing(fish);
      coming += count;
      killed += count * Math.min(1, risk.of(fish));
    }
    return coming > 0 ? killed / coming : 0;
  }
}
