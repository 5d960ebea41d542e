package org.redd.experiment.compare;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
import org.redd.experiment.metrics.PairedDifference;
import org.redd.scenario.value.YearSpan;
import org.redd.simulation.Setup;

/** Runs a plan, and sets its runs against each other. */
final class ComparisonCell {
  private final ComparisonPlan plan;
  private final List<Measure> measures;
  private final Map<Level, Setup> levels;
  private final Map<Setup, ComparisonArm> arms = new HashMap<>();

  /** Runs every arm but that of the agents, if it is given. */
  ComparisonCell(ComparisonPlan plan, @Nullable ComparisonArm agents, LongConsumer progress) {
    this.plan = plan;
    measures = Measure.all(plan.model());
    levels = plan.levels();
    if (agents != null) {
      arms.put(requireNonNull(levels.get(Level.AGENT)), agents);
    }
    for (Setup setup : plan.setups()) {
      arms.computeIfAbsent(setup, each -> new ComparisonArm(each, plan.options(), progress));
    }
  }

  ComparisonResult.Cell result(List<String> values) {
    List<AtLevel> results = new ArrayList<>();
    for (Level level : levels.keySet()) {
      results.add(new AtLevel(level, arm(level).metrics(), arm(level).extinctions()));
    }
    List<Difference> differences = new ArrayList<>();
    List<Risk> risks = new ArrayList<>();
    Map<RiskSource, ComparisonArm> armsBySource = armsBySource();
    for (int measure = 0; measure < measures.size(); measure++) {
      addDifference(differences, measure, Level.COHORT, Level.EXPECTED);
      addDifference(differences, measure, Level.INDIVIDUAL, Level.EXPECTED);
      addDifference(differences, measure, Level.INDIVIDUAL, Level.COHORT);
      addDifference(differences, measure, Level.GENETICS, Level.INDIVIDUAL);
      addDifference(differences, measure, Level.AGENT, Level.INDIVIDUAL);
      addDifference(differences, measure, Level.AGENT, Level.GENETICS);
      if (measures.get(measure).metric().statistic().isChance()
          && PairedDifference.isComplete(arm(Level.EXPECTED).values(measure))) {
        risks.add(risk(measure, armsBySource));
      }
    }
    return new ComparisonResult.Cell(
        values,
        results,
        differences,
        risks,
        variances(),
        levels.containsKey(Level.AGENT) ? arm(Level.AGENT).adults() : List.of());
  }

  private void addDifference(List<Difference> differences, int measure, Level level, Level minus) {
    if (levels.containsKey(level) && levels.containsKey(minus)) {
      MetricResult of = arm(level).metric(measure);
      Estimate change = change(measure, arm(level), arm(minus));
      MetricResult row =
          new MetricResult(
              of.unit(),
              of.metric(),
              of.description(),
              of.scale(),
              change,
              null,
              of.trialsWithValue());
      differences.add(new Difference(level, minus, row));
    }
  }

  private Map<RiskSource, ComparisonArm> armsBySource() {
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
    if (levels.containsKey(Level.AGENT)) {
      order.put(RiskSource.TIMING_AND_ENCOUNTERS, arm(Level.AGENT));
    }
    return order;
  }

  private Risk risk(int measure, Map<RiskSource, ComparisonArm> armsBySource) {
    ComparisonArm baseline = arm(plan.baseline());
    // Every trial of the baseline is the same, so it has no Monte Carlo error.
    double fixed = baseline.metric(measure).estimate().value();
    Estimate cumulative = new Estimate(fixed, fixed, fixed);
    List<Step> steps = new ArrayList<>();
    ComparisonArm before = baseline;
    for (Map.Entry<RiskSource, ComparisonArm> step : armsBySource.entrySet()) {
      ComparisonArm arm = step.getValue();
      Estimate added = steps.isEmpty() ? cumulative : Estimate.ZERO;
      if (!arm.equals(before)) {
        added = change(measure, arm, before);
        cumulative = arm.metric(measure).estimate();
      }
      steps.add(new Step(step.getKey(), cumulative, added));
      before = arm;
    }
    return new Risk(before.metric(measure), steps);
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
      // A metric that divides a sum is the ratio to a median, and has no value in one trial.
      if (measure.metric().divides() == null) {
        addVariance(
            variances,
            measure.unit().name(),
            measure.name(),
            arm(Level.COHORT).metric(i).description(),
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
    double[] a = outcome.apply(arm(Level.COHORT));
    double[] b = outcome.apply(arm(plan.replicate(0, 1)));
    double[] c = outcome.apply(arm(plan.replicate(1, 2)));
    double[] d = outcome.apply(arm(plan.replicate(1, 3)));
    if (Stream.of(a, b, c, d).allMatch(PairedDifference::isComplete)) {
      List<ComparisonResult.Part> parts = VarianceComponents.of(a, b, c, d, plan.present());
      variances.add(new Variance(unit, name, description, parts));
    }
  }

  private Estimate change(int measure, ComparisonArm arm, ComparisonArm minus) {
    return PairedDifference.of(
        measures.get(measure),
        arm.metric(measure).estimate().value() - minus.metric(measure).estimate().value(),
        arm.values(measure),
        minus.values(measure));
  }

  private ComparisonArm arm(Level level) {
    return arm(requireNonNull(levels.get(level)));
  }

  private ComparisonArm arm(Setup setup) {
    return requireNonNull(arms.get(setup));
  }
}
