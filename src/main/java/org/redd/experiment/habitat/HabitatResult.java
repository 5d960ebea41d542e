package org.redd.experiment.habitat;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.RunSummary;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.MetricResult;
import org.redd.scenario.Habitat;
import org.redd.scenario.study.Study;

/**
 * What {@code redd habitat} found. Only metrics with a target are kept.
 *
 * @param cells one for each combination of the study's axes; the last axis changes fastest
 * @param agents whether the search was the sparing one that agents get
 */
public record HabitatResult(
    RunSummary run, Habitat habitat, Study study, List<Cell> cells, boolean agents) {

  /** How far an estimate is on the good side of its target. One with no value is worst of all. */
  public static double margin(MetricResult metric) {
    MetricResult.Target target = HabitatTrials.target(metric);
    double above = metric.estimate().value() - target.limit();
    return Double.isNaN(above) ? Double.NEGATIVE_INFINITY : target.atLeast() ? above : -above;
  }

  /**
   * One combination of the varied levers.
   *
   * @param sets null when there is nothing to choose among, or the list is switched off
   */
  public record Cell(
      List<String> values,
      Critical critical,
      @Nullable Sets sets,
      List<Loss> losses,
      List<Action> actions,
      List<Fry> fry) {}

  /** The metrics at one capacity. One that is far from the limits gets fewer trials. */
  public record Point(double capacity, int trials, List<MetricResult> metrics) {}

  /**
   * The smallest viable capacity.
   *
   * @param capacity in the lever's units; all NaN when none is enough, and the upper end alone when
   *     no capacity is viable beyond Monte Carlo error
   * @param points every capacity tried, smallest first
   * @param failsAgainAt a larger capacity that is clearly not viable; NaN if none was found
   */
  public record Critical(
      Estimate capacity, double spawnersPerUnit, List<Point> points, double failsAgainAt) {

    public boolean isFound() {
      return !Double.isNaN(capacity.value());
    }

    public Estimate spawners() {
      return capacity.map(units -> units * spawnersPerUnit);
    }

    Estimate minus(Critical other) {
      Estimate mine = spawners();
      Estimate less = other.spawners();
      return isFound() && other.isFound()
          ? new Estimate(
              mine.value() - less.value(), mine.lower() - less.upper(), mine.upper() - less.lower())
          : Estimate.withoutInterval(Double.NaN);
    }
  }

  /**
   * The minimal viable sets, cheapest first.
   *
   * @param closeMisses sets that were passed over though they missed by less than Monte Carlo error
   */
  public record Sets(List<Plan> minimal, int possible, int tried, int closeMisses, int trials) {}

  /** A set of beaches and actions. Its cost is NaN if that of any part is not given. */
  public record Plan(List<HabitatChoices.Option> options, double cost, List<MetricResult> metrics) {
    /** The beaches or actions that get this step. */
    public List<String> names(HabitatChoices.Step step) {
      return options.stream()
          .filter(option -> option.step() == step)
          .map(HabitatChoices.Option::name)
          .toList();
    }
  }

  /** What closing one beach does to each metric. */
  public record Loss(String beach, int trials, MetricChanges changes) {}

  /**
   * One action on its own.
   *
   * @param changes what it does to each metric at the scenario's own capacity
   * @param critical the least capacity with the action, converted to spawners as that without it is
   * @param saved how much less that is; its interval runs between the far ends of the two
   *     capacities' intervals, and so errs on the wide side
   */
  public record Action(String name, MetricChanges changes, Critical critical, Estimate saved) {}

  /**
   * One stock's fry against its female spawners, at the scenario's own capacity.
   *
   * @param sites the redd sites, as a mean over the broods
   * @param perFemale the fry of each female under the ceiling
   */
  public record Fry(String stock, double sites, double perFemale, List<FryClass> classes) {}

  /** Broods of about one size: their means, the middle 90% of their fry, and a ceiling's fry. */
  public record FryClass(
      int broods, double females, double fry, double p05, double p95, double ceiling) {}
}
