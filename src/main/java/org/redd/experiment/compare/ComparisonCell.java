package org.redd.experiment.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.redd.experiment.compare.ComparisonResult.AtLevel;
import org.redd.experiment.compare.ComparisonResult.Difference;
import org.redd.experiment.compare.ComparisonResult.Extinction;
import org.redd.experiment.compare.ComparisonResult.Level;
import org.redd.experiment.compare.ComparisonResult.Risk;
import org.redd.experiment.compare.ComparisonResult.RiskSource;
import org.redd.experiment.compare.ComparisonResult.Step;
import org.redd.experiment.compare.ComparisonResult.Variance;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.Measure;
import org.redd.experiment.metrics.MetricResult;
import org.redd.scenario.Metric;
import org.redd.scenario.value.YearSpan;
import org.redd.simulation.Setup;

/** Runs a plan, and sets its runs against each other. */
final class ComparisonCell {
  private final ComparisonPlan plan;
  private final List<Measure> measures;
  private final Map<Level, Setup> levels;
  private final Map<Setup, ComparisonArm> arms = new HashMap<>();
  private final Map<ComparisonArm, List<MetricResult>> metrics = new HashMap<>();

  ComparisonCell(ComparisonPlan plan, LongConsumer progress) {
    this.plan = plan;
    measures = Measure.all(plan.model());
    levels = plan.levels();
    for (Setup setup : plan.setups()) {
      arms.put(setup, new ComparisonArm(setup, plan.options(), progress));
    }
  }

  ComparisonResult.Cell result(List<String> values) {
    List<AtLevel> results = new ArrayList<>();
    for (Level level : levels.keySet()) {
      results.add(new AtLevel(level, metrics(arm(level)), arm(level).extinctions()));
    }
    List<Difference> differences = new ArrayList<>();
    List<Risk> risks = new ArrayList<>();
    Map<RiskSource, ComparisonArm> inTurn = inTurn();
    for (int measure = 0; measure < measures.size(); measure++) {
      addDifference(differences, measure, Level.COHORT, Level.EXPECTED);
      addDifference(differences, measure, Level.INDIVIDUAL, Level.EXPECTED);
      addDifference(differences, measure, Level.INDIVIDUAL, Level.COHORT);
      addDifference(differences, measure, Level.GENETICS, Level.INDIVIDUAL);
      Metric.Statistic statistic = measures.get(measure).metric().statistic();
      if ((statistic.isYesOrNo() || statistic == Metric.Statistic.SHARE_OF_YEARS)
          && ComparisonStatistics.isComplete(arm(Level.EXPECTED).values(measure))) {
        risks.add(risk(measure, inTurn));
      }
    }
    return new ComparisonResult.Cell(values, results, differences, risks, variances());
  }

  private void addDifference(List<Difference> differences, int measure, Level level, Level minus) {
    if (levels.containsKey(level)) {
      MetricResult metric = metric(arm(level), measure);
      differences.add(
          new Difference(
              level,
              minus,
              new MetricResult(
                  metric.unit(),
                  metric.metric(),
                  metric.description(),
                  metric.scale(),
                  change(measure, arm(level), arm(minus)),
                  null,
                  metric.trialsWithValue())));
    }
  }

  private Map<RiskSource, ComparisonArm> inTurn() {
    Map<RiskSource, ComparisonArm> order = new EnumMap<>(RiskSource.class);
    order.put(RiskSource.BASELINE, arm(plan.baseline()));
    order.put(RiskSource.PARAMETERS, arm(plan.withParameters()));
    order.put(RiskSource.ENVIRONMENT, arm(Level.EXPECTED));
    order.put(
        RiskSource.DEMOGRAPHIC,
        arm(levels.containsKey(Level.INDIVIDUAL) ? Level.INDIVIDUAL : Level.COHORT));
    if (levels.containsKey(Level.GENETICS)) {
      order.put(RiskSource.GENETICS, arm(Level.GENETICS));
    }
    return order;
  }

  private Risk risk(int measure, Map<RiskSource, ComparisonArm> inTurn) {
    ComparisonArm baseline = arm(plan.baseline());
    // Every trial of the baseline is the same, so it has no Monte Carlo error.
    double fixed = metric(baseline, measure).estimate().value();
    Estimate cumulative = new Estimate(fixed, fixed, fixed);
    List<Step> steps = new ArrayList<>();
    ComparisonArm before = baseline;
    for (Map.Entry<RiskSource, ComparisonArm> step : inTurn.entrySet()) {
      ComparisonArm arm = step.getValue();
      Estimate added = steps.isEmpty() ? cumulative : ComparisonStatistics.ZERO;
      if (!arm.equals(before)) {
        added = change(measure, arm, before);
        cumulative = metric(arm, measure).estimate();
      }
      steps.add(new Step(step.getKey(), cumulative, added));
      before = arm;
    }
    return new Risk(metric(before, measure), steps);
  }

  private List<Variance> variances() {
    List<Variance> variances = new ArrayList<>();
    List<Extinction> units = arm(Level.COHORT).extinctions();
    int last = plan.model().years().last();
    for (int i = 0; i < units.size(); i++) {
      int unit = i;
      addVariance(
          variances,
          units.get(i).unit(),
          ComparisonResult.LOG_SPAWNERS,
          "log(1 + spawners) in " + new YearSpan(last - units.get(i).generation() + 1, last),
          arm -> arm.logSpawners(unit));
    }
    for (int i = 0; i < measures.size(); i++) {
      int index = i;
      Measure measure = measures.get(i);
      // A metric that divides a sum is the ratio to a median, and has no value of its own in a
      // trial.
      if (measure.metric().divides() == null) {
        addVariance(
            variances,
            measure.unit().name(),
            measure.name(),
            metric(arm(Level.COHORT), i).description(),
            arm -> arm.values(index));
      }
    }
    return variances;
  }

  /** An outcome that some trials lack is left out: those that have it are not a fair sample. */
  private void addVariance(
      List<Variance> variances,
      String unit,
      String name,
      String description,
      Function<ComparisonArm, double[]> outcome) {
    List<double[]> runs =
        List.of(
            outcome.apply(arm(Level.COHORT)),
            outcome.apply(arm(plan.replicate(0, 1))),
            outcome.apply(arm(plan.replicate(1, 2))),
            outcome.apply(arm(plan.replicate(1, 3))));
    if (runs.stream().allMatch(ComparisonStatistics::isComplete)) {
      variances.add(
          new Variance(
              unit,
              name,
              description,
              ComparisonStatistics.variance(
                  runs.get(0), runs.get(1), runs.get(2), runs.get(3), plan.present())));
    }
  }

  private Estimate change(int measure, ComparisonArm arm, ComparisonArm minus) {
    return ComparisonStatistics.difference(
        measures.get(measure),
        metric(arm, measure).estimate().value() - metric(minus, measure).estimate().value(),
        arm.values(measure),
        minus.values(measure));
  }

  /** Each measure's own row is followed by one for each of its percentiles. */
  private MetricResult metric(ComparisonArm arm, int measure) {
    int row =
        measures.stream().limit(measure).mapToInt(m -> 1 + m.metric().percentiles().size()).sum();
    return metrics(arm).get(row);
  }

  private List<MetricResult> metrics(ComparisonArm arm) {
    return metrics.computeIfAbsent(arm, ComparisonArm::metrics);
  }

  private ComparisonArm arm(Level level) {
    return arm(requireNonNull(levels.get(level)));
  }

  private ComparisonArm arm(Setup setup) {
    return requireNonNull(arms.get(setup));
  }
}
