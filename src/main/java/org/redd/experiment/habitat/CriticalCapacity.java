package org.redd.experiment.habitat;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.redd.experiment.MissedTargetNotes;
import org.redd.experiment.habitat.HabitatTrials.Outcome;
import org.redd.experiment.habitat.HabitatTrials.Sample;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.MetricResult;
import org.redd.scenario.Habitat;
import org.redd.text.Numbers;

/**
 * Finds the smallest viable capacity. It climbs a ladder of doublings, so that it finds the first
 * viable stretch even if viability ends again above it, and then halves the gap below that. The
 * interval runs from where the metrics' 95% intervals first reach every target to where they first
 * clear them.
 */
final class CriticalCapacity {
  private final CriticalRange range;
  private final SearchEffort effort;
  private final HabitatTrials trials;
  private final int allTrials;
  private final TreeMap<Double, Outcome> tried = new TreeMap<>();

  /** The trials of each capacity that may yet get more. */
  private final Map<Double, Sample> samples = new HashMap<>();

  /** A search that shares the trials at the scenario's own capacity with its caller. */
  CriticalCapacity(CriticalRange range, HabitatTrials trials, Sample own) {
    this.range = range;
    this.trials = trials;
    effort = range.effort();
    allTrials = trials.options().trials();
    samples.put(range.own(), own);
  }

  HabitatResult.Critical find() {
    climb();
    boolean more = true;
    while (more) {
      more =
          first(Outcome::isViable).isEmpty()
              ? confirmBest()
              : narrow(Outcome::isViable, effort.tolerance())
                  || narrow(Outcome::mayBeViable, effort.endTolerance())
                  || narrow(Outcome::isSurelyViable, effort.endTolerance());
    }
    Estimate capacity = estimate();
    List<HabitatResult.Point> points = new ArrayList<>();
    tried.forEach(
        (at, found) -> points.add(new HabitatResult.Point(at, found.trials(), found.metrics())));
    double failsAgainAt =
        tried.keySet().stream()
            .filter(at -> at > capacity.value() && outcome(at).isFarBelow())
            .findFirst()
            .orElse(Double.NaN);
    double spawnersPerUnit = Habitat.of(range.scenario().model()).spawnersPerUnit();
    return new HabitatResult.Critical(capacity, spawnersPerUnit, points, failsAgainAt);
  }

  /** Once it is found, adds the targets missed at it, or at the largest if none is enough. */
  void noteMissedTargets(MissedTargetNotes notes, String setting, String lever) {
    double capacity = first(Outcome::isViable).orElse(tried.lastKey());
    String here = lever + " " + Numbers.readable(capacity);
    notes.add(setting.isEmpty() ? here : setting + ", " + here, outcome(capacity).missed());
  }

  /** A sparing search goes one rung past the first viable one, for its interval's upper end. */
  private void climb() {
    for (double rung : range.ladder()) {
      if (tried.containsKey(rung)) {
        continue;
      }
      boolean sure = first(Outcome::isSurelyViable).isPresent();
      if (effort.sparing()
          && (sure || tried.values().stream().filter(Outcome::isViable).count() > 1)) {
        return;
      }
      if (sure) {
        run(rung, List.of(Math.min(effort.fewestTrials(), allTrials)));
      } else {
        run(rung, effort.looks(allTrials));
      }
    }
  }

  private Estimate estimate() {
    Optional<Double> viable = first(Outcome::isViable);
    if (viable.isEmpty()) {
      return Estimate.withoutInterval(Double.NaN);
    }
    return new Estimate(
        viable.get(),
        crossing(first(Outcome::mayBeViable).orElseThrow(), true),
        first(Outcome::isSurelyViable).map(high -> crossing(high, false)).orElse(Double.NaN));
  }

  /**
   * Where the optimistic (or the pessimistic) ends of the metrics' intervals last cross their
   * targets, between a capacity and the one tried below it. A narrow gap is rounded outwards, as it
   * may hold a step, and so is any gap of a sparing search, whose trials are too few to
   * interpolate.
   */
  private double crossing(double high, boolean optimistic) {
    Double low = tried.lowerKey(high);
    if (low == null) {
      return high;
    }
    double outer = optimistic ? low : high;
    if (effort.sparing() || Double.isNaN(range.between(low, high, effort.tolerance()))) {
      return outer;
    }
    double along = 0;
    for (int i = 0; i < outcome(high).metrics().size(); i++) {
      double below = slack(outcome(low).metrics().get(i), optimistic);
      double above = slack(outcome(high).metrics().get(i), optimistic);
      along = Math.max(along, below >= 0 ? 0 : below / (below - above));
    }
    return along > 0 && along <= 1 ? low + along * (high - low) : outer;
  }

  /** How far one end of a metric's interval is on the good side of its target. */
  private static double slack(MetricResult metric, boolean optimistic) {
    MetricResult.Target target = HabitatTrials.target(metric);
    double end =
        optimistic == target.atLeast() ? metric.estimate().upper() : metric.estimate().lower();
    return target.atLeast() ? end - target.limit() : target.limit() - end;
  }

  /**
   * Takes one step towards the first capacity that passes a test; false when there is none left.
   */
  private boolean narrow(Predicate<Outcome> test, double tolerance) {
    Optional<Double> high = first(test);
    if (high.isEmpty()) {
      return false;
    }
    Double low = tried.lowerKey(high.get());
    double middle = low == null ? Double.NaN : range.between(low, high.get(), tolerance);
    if (Double.isNaN(middle)) {
      return confirm(high.get());
    }
    run(middle, effort.looks(allTrials));
    return true;
  }

  /** With no capacity enough, each target's best value is reported, so it gets every trial. */
  private boolean confirmBest() {
    if (!tried.containsKey(range.largest())) {
      // The climb stopped at capacities that more trials have since ruled out.
      climb();
      return true;
    }
    boolean ran = confirm(range.largest());
    for (int i = 0; i < outcome(range.largest()).metrics().size() && !ran; i++) {
      int index = i;
      Comparator<Double> byMargin =
          Comparator.comparingDouble(at -> HabitatResult.margin(outcome(at).metrics().get(index)));
      double best = tried.descendingKeySet().stream().max(byMargin).orElseThrow();
      ran = HabitatResult.margin(outcome(range.largest()).metrics().get(i)) <= 0 && confirm(best);
    }
    return ran;
  }

  private void run(double capacity, List<Integer> looks) {
    Sample sample = samples.computeIfAbsent(capacity, at -> trials.of(range.at(at)));
    tried.put(capacity, sample.until(Outcome::isPlain, looks));
    if (outcome(capacity).trials() == allTrials) {
      samples.remove(capacity);
    }
  }

  /** Gives a capacity every trial; false if it has had them. */
  private boolean confirm(double capacity) {
    boolean tooFew = outcome(capacity).trials() < allTrials;
    if (tooFew) {
      run(capacity, List.of(allTrials));
    }
    return tooFew;
  }

  private Outcome outcome(double capacity) {
    return requireNonNull(tried.get(capacity));
  }

  private Optional<Double> first(Predicate<Outcome> test) {
    return tried.keySet().stream().filter(capacity -> test.test(outcome(capacity))).findFirst();
  }
}
