package org.redd.experiment;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.redd.experiment.metrics.Estimates;
import org.redd.experiment.metrics.Measure;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.metrics.PooledMedian;
import org.redd.scenario.Model;
import org.redd.simulation.Setup;
import org.redd.text.Numbers;

/** Each metric's value in each trial: the few numbers a trial that medians and trials.csv need. */
public final class MetricValues {
  /** Is given one value of one trial. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int trial, String unit, String metric, double value);
  }

  private final List<Measure> measures;
  private final double[][] values;
  private final Map<Integer, PooledMedian> pooled = new LinkedHashMap<>();

  /** With their shares of years summed over the trials. */
  private final Map<String, MissedTarget> missed = new TreeMap<>();

  private int trials;

  public MetricValues(Model model, int capacity) {
    measures = Measure.all(model);
    // Summing up a metric takes a working copy of its values, and a buffer to make it in.
    Memory.require(
        (measures.size() + 2.0) * capacity * Double.BYTES,
        Numbers.readable(capacity) + " trials",
        "Lower --trials");
    values = new double[measures.size()][capacity];
    for (int i = 0; i < values.length; i++) {
      if (measures.get(i).isPooled()) {
        pooled.put(i, new PooledMedian());
      }
    }
  }

  /** Runs a setup's trials, keeping only their metrics. */
  public static MetricValues run(Setup setup, RunOptions options) {
    MetricValues values = new MetricValues(setup.model(), options.trials());
    new Batches(index -> setup, options, false).run(1, values::add, done -> {});
    return values;
  }

  /** Makes room for more trials. */
  public void growTo(int capacity) {
    Arrays.setAll(values, measure -> Arrays.copyOf(values[measure], capacity));
  }

  public void add(Trial trial) {
    for (int i = 0; i < values.length; i++) {
      values[i][trials] = trial.metrics()[i];
    }
    Iterator<double[]> years = trial.pooled().iterator();
    pooled.values().forEach(median -> median.add(years.next()));
    for (MissedTarget each : trial.missed()) {
      missed.merge(each.key(), each, (a, b) -> a.withShare(a.shareOfYears() + b.shareOfYears()));
    }
    trials++;
  }

  /** Over the trials so far. */
  public List<MissedTarget> missedTargets() {
    return missed.values().stream().map(sum -> sum.withShare(sum.shareOfYears() / trials)).toList();
  }

  public int trials() {
    return trials;
  }

  public List<Measure> measures() {
    return measures;
  }

  /** The nth measure's value in each trial. The array is not a copy. */
  public double[] byTrial(int measure) {
    return values[measure];
  }

  /** The nth measure's own row, then one for each of its percentiles, over the trials so far. */
  public List<MetricResult> rows(int measure) {
    double[] all = values[measure];
    double[] done = trials < all.length ? Arrays.copyOf(all, trials) : all;
    return Estimates.of(measures.get(measure), done, pooled.get(measure));
  }

  public List<MetricResult> summary() {
    return IntStream.range(0, values.length).boxed().flatMap(i -> rows(i).stream()).toList();
  }

  /** Goes through the values trial by trial. Trials are numbered from 1. */
  public void forEach(Visitor visitor) {
    for (int trial = 0; trial < trials; trial++) {
      for (int i = 0; i < values.length; i++) {
        Measure measure = measures.get(i);
        double value = measure.reported(values[i][trial]);
        visitor.visit(trial + 1, measure.unit().name(), measure.name(), value);
      }
    }
  }
}
