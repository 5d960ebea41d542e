package org.redd.experiment.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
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

  private final Unit unit;
  private final YearSpan years;
  private final List<Measure> measures;
  private final Quantity headline;
  private final Map<Quantity, List<YearlyDistribution>> distributions =
      new EnumMap<>(Quantity.class);
  private final Map<Risk, RiskTally> risks = new LinkedHashMap<>();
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
      distributions.put(quantity, eachYear(year -> new YearlyDistribution()));
    }
    for (Measure measure : measures) {
      if (measure.metric().statistic().isChance()) {
        boolean cumulative = measure.metric().statistic() == Metric.Statistic.ANY_YEAR;
        Risk risk =
            new Risk(
                MetricText.tests(measure.metric()), cumulative ? measure.years().first() : null);
        risks.computeIfAbsent(risk, RiskTally::new).measures.add(measure);
      }
    }
  }

  void add(Trial.Part trial) {
    Trajectory trajectory = trial.trajectory();
    trials++;
    losses.add(trial.losses());
    distributions.forEach(
        (quantity, byYear) -> {
          for (int i = 0; i < byYear.size() && trajectory.has(quantity); i++) {
            byYear.get(i).add(trajectory.in(quantity, years.first() + i));
          }
        });
    risks.values().forEach(tally -> tally.add(trajectory));
    if (samples.size() < SAMPLE_TRIALS) {
      samples.add(eachYear(year -> trajectory.in(headline, year)));
    }
  }

  UnitResult result() {
    List<UnitResult.YearSeries> series = new ArrayList<>();
    distributions.forEach(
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
        List.copyOf(samples),
        thresholds(),
        risks.values().stream().map(RiskTally::curve).toList(),
        losses.meanOver(trials));
  }

  private List<UnitResult.Threshold> thresholds() {
    Map<Double, UnitResult.Threshold> byValue = new LinkedHashMap<>();
    for (Measure measure : measures) {
      for (Condition test : measure.metric().when()) {
        if (test.quantity() == headline && test.limit().orElse(0.0) > 1) {
          String label =
              (test.meanOf() > 1 ? MetricText.runningMean(test) + " " : "")
                  + MetricText.limit(test);
          byValue.computeIfAbsent(
              test.limit().get(), value -> new UnitResult.Threshold(measure.name(), value, label));
        }
      }
    }
    return List.copyOf(byValue.values());
  }

  private <T> List<T> eachYear(IntFunction<T> value) {
    return years.stream().mapToObj(value).toList();
  }

  /** The trials that pass a risk's tests in each year, and the metrics that share it. */
  private final class RiskTally {
    private final Risk risk;
    private final List<Measure> measures = new ArrayList<>();
    private final int[] counts = new int[years.length()];

    RiskTally(Risk risk) {
      this.risk = risk;
    }

    void add(Trajectory trajectory) {
      boolean passed = false;
      // A test of several years cannot be made before a metric's own first year.
      int first = measures.stream().mapToInt(each -> each.years().first()).min().orElseThrow();
      for (int year = first; year <= years.last(); year++) {
        passed = (passed && risk.since() != null) || measures.get(0).passes(trajectory, year);
        if (passed && years.contains(year)) {
          counts[year - years.first()]++;
        }
      }
    }

    UnitResult.RiskCurve curve() {
      String names = measures.stream().map(Measure::name).collect(Collectors.joining(", "));
      return new UnitResult.RiskCurve(
          names, risk.tests(), risk.since() != null, eachYear(this::share));
    }

    private double share(int year) {
      boolean measured = measures.stream().anyMatch(measure -> measure.years().contains(year));
      return measured ? (double) counts[year - years.first()] / trials : Double.NaN;
    }
  }
}
