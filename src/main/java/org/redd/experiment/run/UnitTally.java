package org.redd.experiment.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.Trial;
import org.redd.experiment.metrics.Losses;
import org.redd.experiment.metrics.Measure;
import org.redd.experiment.metrics.MetricText;
import org.redd.experiment.metrics.Trajectory;
import org.redd.experiment.metrics.UnitResult;
import org.redd.experiment.metrics.YearlyDistribution;
import org.redd.scenario.Condition;
import org.redd.scenario.Metric;
import org.redd.scenario.Model;
import org.redd.scenario.Quantity;
import org.redd.scenario.Unit;
import org.redd.scenario.value.YearSpan;

/** Sums up one unit's trials as they come, keeping none of them but the first few. */
final class UnitTally {
  private static final int SAMPLE_TRIALS = 8;

  /**
   * What a curve of chances shows. Metrics that differ only in their years share one.
   *
   * @param since the year from which passes add up; null if each year stands alone
   */
  private record Risk(String tests, @Nullable Integer since) {}

  /** The trials that pass in each year, and the metrics that ask. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Passing(List<Measure> measures, int[] counts) {
    boolean covers(int year) {
      return measures.stream().anyMatch(measure -> measure.years().contains(year));
    }
  }

  private final Unit unit;
  private final YearSpan years;
  private final List<Measure> measures;
  private final Quantity headline;
  private final Map<Quantity, List<YearlyDistribution>> spreads = new EnumMap<>(Quantity.class);
  private final Map<Risk, Passing> passing = new LinkedHashMap<>();
  private final List<List<Double>> samples = new ArrayList<>();
  private final Losses losses = new Losses();
  private int trials;

  UnitTally(Unit unit, Model model) {
    this.unit = unit;
    years = model.years().reported();
    measures = Measure.all(model).stream().filter(measure -> measure.unit().equals(unit)).toList();
    headline =
        measures.stream()
            .flatMap(Measure::quantities)
            .filter(quantity -> quantity.label().endsWith("spawners") && quantity.isCount())
            .findFirst()
            .orElse(Quantity.SPAWNERS);
    for (Quantity quantity : Quantity.values()) {
      spreads.put(quantity, eachYear(year -> new YearlyDistribution()));
    }
    measures.stream()
        .filter(
            measure ->
                measure.metric().statistic().isYesOrNo()
                    || measure.metric().statistic() == Metric.Statistic.SHARE_OF_YEARS)
        .forEach(
            measure ->
                passing
                    .computeIfAbsent(
                        new Risk(
                            MetricText.tests(measure.metric()),
                            isCumulative(measure) ? measure.years().first() : null),
                        risk -> new Passing(new ArrayList<>(), new int[years.length()]))
                    .measures()
                    .add(measure));
  }

  void add(Trial.Part trial) {
    Trajectory trajectory = trial.trajectory();
    trials++;
    losses.add(trial.losses());
    spreads.forEach(
        (quantity, byYear) -> {
          for (int i = 0; i < byYear.size() && trajectory.has(quantity); i++) {
            byYear.get(i).add(trajectory.in(quantity, years.first() + i));
          }
        });
    passing.forEach(
        (risk, tally) -> {
          Measure measure = tally.measures().get(0);
          boolean passed = false;
          for (int year = risk.since() == null ? years.first() : risk.since();
              year <= years.last();
              year++) {
            passed = (passed && risk.since() != null) || measure.passes(trajectory, year);
            if (passed && years.contains(year)) {
              tally.counts()[year - years.first()]++;
            }
          }
        });
    if (samples.size() < SAMPLE_TRIALS) {
      samples.add(eachYear(year -> trajectory.in(headline, year)));
    }
  }

  UnitResult result() {
    List<UnitResult.YearSeries> series = new ArrayList<>();
    spreads.forEach(
        (quantity, byYear) -> {
          List<UnitResult.Band> bands = byYear.stream().map(YearlyDistribution::band).toList();
          if (quantity == headline || bands.stream().anyMatch(band -> !Double.isNaN(band.mean()))) {
            series.add(new UnitResult.YearSeries(quantity.toString(), quantity.label(), bands));
          }
        });
    return new UnitResult(
        unit.name(),
        unit.kind(),
        headline.toString(),
        series,
        samples,
        thresholds(),
        passing.values().stream().map(this::curve).toList(),
        losses.meanOver(trials));
  }

  private UnitResult.RiskCurve curve(Passing tally) {
    Measure first = tally.measures().get(0);
    return new UnitResult.RiskCurve(
        tally.measures().stream().map(Measure::name).collect(Collectors.joining(", ")),
        MetricText.tests(first.metric()),
        isCumulative(first),
        eachYear(
            year ->
                tally.covers(year)
                    ? (double) tally.counts()[year - years.first()] / trials
                    : Double.NaN));
  }

  private List<UnitResult.Threshold> thresholds() {
    Map<Double, UnitResult.Threshold> byValue = new LinkedHashMap<>();
    for (Measure measure : measures) {
      for (Condition test : measure.metric().when()) {
        if (test.quantity() == headline && test.limit().orElse(0.0) > 1) {
          String label =
              (test.meanOf() > 1 ? test.meanOf() + "-year mean " : "") + MetricText.limit(test);
          byValue.computeIfAbsent(
              test.limit().get(), value -> new UnitResult.Threshold(measure.name(), value, label));
        }
      }
    }
    return List.copyOf(byValue.values());
  }

  private static boolean isCumulative(Measure measure) {
    return measure.metric().statistic() == Metric.Statistic.ANY_YEAR;
  }

  private <T> List<T> eachYear(IntFunction<T> value) {
    return IntStream.rangeClosed(years.first(), years.last()).mapToObj(value).toList();
  }
}
