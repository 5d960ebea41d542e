package org.redd.experiment;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.redd.experiment.metrics.Estimates;
import org.redd.experiment.metrics.Measure;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.metrics.PooledMedian;
import org.redd.scenario.Model;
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
  private int trials;

  public MetricValues(Model model, int capacity) {
    measures = Measure.all(model);
    // Summing up a metric takes a working copy of its values, and a buffer to make it in.
    Memory.require(
        (measures.size() + 2.0) * capacity * Double.BYTES,
        Numbers.readable(capacity) + " trials",
        "Lower --trials");
    values = new double[measures.size()][capacity];
    IntStream.range(0, values.length)
        .filter(i -> measures.get(i).isPooled())
        .forEach(i -> pooled.put(i, new PooledMedian()));
  }

  public void add(Trial trial) {
    for (int i = 0; i < values.length; i++) {
      values[i][trials] = trial.metrics()[i];
    }
    Iterator<double[]> years = trial.pooled().iterator();
    pooled.values().forEach(median -> median.add(years.next()));
    trials++;
  }

  public int trials() {
    return trials;
  }

  public List<MetricResult> summary() {
    List<MetricResult> rows = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      rows.addAll(Estimates.of(measures.get(i), values[i], pooled.get(i)));
    }
    return rows;
  }

  /** Goes through the values trial by trial. Trials are numbered from 1. */
  public void forEach(Visitor visitor) {
    for (int trial = 0; trial < trials; trial++) {
      for (int i = 0; i < values.length; i++) {
        visitor.visit(
            trial + 1,
            measures.get(i).unit().name(),
            measures.get(i).name(),
            measures.get(i).reported(values[i][trial]));
      }
    }
  }
}
