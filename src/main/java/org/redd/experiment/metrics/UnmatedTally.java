package org.redd.experiment.metrics;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.redd.population.Body;

/** Females that found no male, by the year's spawners: 1, 2, 3 to 4, 5 to 8, and so on. */
final class UnmatedTally {
  /** By the most spawners that each holds. */
  private final Map<Integer, Bin> bins = new TreeMap<>();

  void addYear(List<Body> adults) {
    List<Body> spawners =
        adults.stream().filter(adult -> adult.reached(Body.Milestone.BEACH)).toList();
    List<Body> females = spawners.stream().filter(Body::isFemale).toList();
    if (females.isEmpty()) {
      return;
    }
    Set<Integer> withMale =
        spawners.stream()
            .filter(adult -> !adult.isFemale())
            .map(Body::beach)
            .collect(Collectors.toSet());
    Bin bin = bin(Integer.highestOneBit(2 * spawners.size() - 1));
    bin.years++;
    bin.spawners += spawners.size();
    bin.females += females.size();
    for (Body female : females) {
      if (AdultOutcome.of(female) == AdultOutcome.UNMATED_FEMALE) {
        bin.unmated++;
        bin.withoutMale += withMale.contains(female.beach()) ? 0 : 1;
      }
    }
  }

  void addTrial(UnmatedTally trial) {
    trial.bins.forEach((most, years) -> bin(most).addTrial(years));
  }

  List<AdultSummary.Unmated> result() {
    return bins.entrySet().stream().map(bin -> bin.getValue().result(bin.getKey())).toList();
  }

  private Bin bin(int most) {
    return requireNonNull(bins.computeIfAbsent(most, key -> new Bin()));
  }

  private static final class Bin {
    private long years;
    private double spawners;
    private double females;
    private double unmated;
    private double withoutMale;

    // Sums over trials, for the variance of a ratio.
    private int trials;
    private double femalesSquared;
    private double unmatedSquared;
    private double product;

    void addTrial(Bin trial) {
      years += trial.years;
      spawners += trial.spawners;
      females += trial.females;
      unmated += trial.unmated;
      withoutMale += trial.withoutMale;
      trials++;
      femalesSquared += trial.females * trial.females;
      unmatedSquared += trial.unmated * trial.unmated;
      product += trial.females * trial.unmated;
    }

    AdultSummary.Unmated result(int most) {
      return new AdultSummary.Unmated(
          most / 2 + 1, most, spawners / years, years, share(), withoutMale / females);
    }

    /**
     * Females of one trial share their males, so the interval is that of as many independent
     * females as would give the variance seen between trials. With none seen, a year counts as one.
     */
    private Estimate share() {
      double p = unmated / females;
      double squares = unmatedSquared - 2 * p * product + p * p * femalesSquared;
      double variance = squares / (females * females) * trials / (trials - 1);
      int independent =
          (int) Math.ceil(variance > 1e-18 ? Math.min(females, p * (1 - p) / variance) : years);
      Estimate interval = Estimates.proportion(p * independent, independent);
      return new Estimate(p, interval.lower(), interval.upper());
    }
  }
}
