package org.redd.experiment.habitat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.redd.experiment.habitat.HabitatChoices.Option;
import org.redd.experiment.habitat.HabitatTrials.Outcome;

/**
 * Finds the viable sets of beaches and actions that hold no smaller viable set. A poor beach can
 * draw homing fish from a good one, so a set that fails says nothing about its parts: every set is
 * tried, smallest first, unless it holds a viable one. What saves time is that a hopeless set shows
 * itself in a few trials.
 */
final class HabitatSets {
  private static final int FEWEST_TRIALS = 32;

  private HabitatSets() {}

  static double count(HabitatChoices choices) {
    return choices.options().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
  }

  static HabitatResult.Sets find(
      HabitatChoices choices,
      HabitatTrials trials,
      SearchEffort effort,
      int most,
      LongConsumer progress) {
    List<Integer> looks = effort.looks(Math.min(FEWEST_TRIALS, effort.fewestTrials()), most);
    List<List<Option>> options = choices.options();
    int possible = (int) count(choices);
    List<int[]> viable = new ArrayList<>();
    List<HabitatResult.Plan> minimal = new ArrayList<>();
    int tried = 0;
    int closeMisses = 0;
    // In counting order, each set comes after all the sets that it holds.
    for (int index = 0; index < possible; index++) {
      int[] levels = levels(index, options);
      List<Option> plan =
          IntStream.range(0, levels.length).mapToObj(i -> options.get(i).get(levels[i])).toList();
      if (choices.allows(plan) && viable.stream().noneMatch(part -> holds(levels, part))) {
        Outcome outcome = trials.of(choices.with(plan).model()).until(Outcome::isFarBelow, looks);
        tried++;
        if (outcome.isViable()) {
          viable.add(levels);
          double cost = plan.stream().mapToDouble(Option::cost).sum();
          minimal.add(new HabitatResult.Plan(plan, cost, outcome.metrics()));
        } else if (outcome.mayBeViable()) {
          closeMisses++;
        }
      }
      progress.accept(1);
    }
    // An unknown cost sorts last.
    minimal.sort(
        Comparator.comparingDouble(HabitatResult.Plan::cost)
            .thenComparing(plan -> -plan.names(HabitatChoices.Step.NONE).size()));
    return new HabitatResult.Sets(minimal, possible, tried, closeMisses, most);
  }

  private static int[] levels(int index, List<List<Option>> options) {
    int[] levels = new int[options.size()];
    int rest = index;
    for (int i = 0; i < levels.length; i++) {
      levels[i] = rest % options.get(i).size();
      rest /= options.get(i).size();
    }
    return levels;
  }

  private static boolean holds(int[] whole, int[] part) {
    return IntStream.range(0, whole.length).allMatch(i -> whole[i] >= part[i]);
  }
}
