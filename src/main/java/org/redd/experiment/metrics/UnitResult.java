package org.redd.experiment.metrics;

import java.util.List;
import java.util.OptionalDouble;
import org.redd.scenario.Quantity;
import org.redd.scenario.Unit;

/**
 * One stock, group or beach, year by year. Every list by year runs from the synopsis's first year
 * to its last.
 *
 * @param headline the quantity to draw as a fan, such as {@code femaleSpawners}
 * @param series always holds the headline and {@code wildSpawners}, {@code unclippedSpawners} and
 *     {@code hatcherySpawners} (both sexes)
 * @param sampleTrials the headline in the first few trials
 * @param thresholds the metrics' limits on the headline
 * @param losses in life-cycle order
 */
public record UnitResult(
    String unit,
    Unit.Kind kind,
    String headline,
    List<YearSeries> series,
    List<List<Double>> sampleTrials,
    List<Threshold> thresholds,
    List<RiskCurve> risks,
    List<StageLoss> losses) {

  /** Of a quantity that is 1 or 0, over the years that have it; 0 if none does. */
  public double shareOfYears(Quantity happened) {
    return meanOverYears(happened).orElse(0);
  }

  /** The mean of a quantity's yearly means, over the years that have one. */
  public OptionalDouble meanOverYears(Quantity quantity) {
    String name = quantity.toString();
    return series.stream()
        .filter(each -> each.quantity().equals(name))
        .flatMap(each -> each.bands().stream())
        .mapToDouble(Band::mean)
        .filter(mean -> !Double.isNaN(mean))
        .average();
  }

  /** A quantity's spread over trials in one year. NaN stands where no trial has a value. */
  public record Band(double mean, double p05, double p20, double p50, double p80, double p95) {}

  /** A quantity by year. The label is in lower case, such as {@code female spawners}. */
  public record YearSeries(String quantity, String label, List<Band> bands) {}

  /** A limit in a metric. The label reads like {@code fewer than 20}. */
  public record Threshold(String metric, double value, String label) {}

  /**
   * The share of trials that meet a metric's conditions, by year; NaN in years it does not cover.
   *
   * @param metric its name, or the names of several that share the curve
   * @param cumulative true for "by this year", false for "in this year"
   * @param description reads like {@code fewer than 20 female spawners}
   */
  public record RiskCurve(
      String metric, String description, boolean cumulative, List<Double> byYear) {}

  /**
   * What became of the fish that left a stage, as a mean per trial over all years and both sexes.
   *
   * @param label such as {@code Fry in the lake}
   * @param died without those that died after release
   */
  public record StageLoss(
      String stage,
      String label,
      double died,
      double caught,
      double removed,
      double movedOn,
      double diedAfterRelease) {}
}
