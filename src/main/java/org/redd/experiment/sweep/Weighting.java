package org.redd.experiment.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.sweep.SweepResult.Axis;
import org.redd.experiment.sweep.SweepResult.Cell;
import org.redd.scenario.study.Belief;
import org.redd.scenario.study.Study;
import org.redd.text.Numbers;

/**
 * Averages a sweep over its uncertain states of nature, from the cells' summaries alone.
 *
 * <p>The ends of the intervals are averaged like the estimates. That is right for errors that move
 * in step, and wider than need be for any others. Cells share their random numbers, so an interval
 * that took their errors as independent would be too narrow.
 */
final class Weighting {
  /** Stands in when every axis is averaged away. */
  private static final Axis ONLY_BELIEFS = new Axis("beliefs", "", "", false, List.of("as stated"));

  /** A raw cell, and the belief that it is the true state. */
  private record Share(int cell, double weight) {}

  /** A weighted cell in the making. */
  private record Mixture(List<String> values, List<Share> shares) {}

  private record Term(MetricResult metric, double weight) {}

  private Weighting() {}

  /** Of the results in the cells, only those named in {@code means} can be averaged. */
  static StudyResult of(Study study, SweepResult raw, Set<String> means) {
    if (study.reading().beliefs().isEmpty()) {
      return new StudyResult(study, raw, raw, List.of());
    }
    List<Axis> axes = new ArrayList<>();
    List<Mixture> mixtures = List.of(new Mixture(List.of(), List.of(new Share(0, 1))));
    for (Axis axis : raw.axes()) {
      Optional<Belief> belief = study.reading().beliefAbout(axis.lever());
      if (belief.isEmpty()) {
        axes.add(axis);
      } else if (belief.get().hasDegrees()) {
        List<String> labels = belief.get().degrees().stream().map(Belief.Degree::label).toList();
        axes.add(
            new Axis(belief.get().degreeAxis(), "Belief about " + axis.lever(), "", false, labels));
      }
      mixtures =
          mixtures.stream()
              .flatMap(
                  mixture ->
                      belief
                          .map(about -> averageOver(about, mixture))
                          .orElseGet(() -> splitBy(axis, mixture))
                          .stream())
              .toList();
    }
    List<Cell> cells = mixtures.stream().map(mixture -> cell(mixture, raw, means)).toList();
    List<String> leftOut =
        raw.cells().stream()
            .flatMap(cell -> cell.metrics().stream().map(MetricResult::metric))
            .filter(name -> !means.contains(name))
            .distinct()
            .toList();
    SweepResult weighted =
        new SweepResult(raw.run(), axes.isEmpty() ? List.of(ONLY_BELIEFS) : axes, cells);
    return new StudyResult(study, raw, weighted, leftOut);
  }

  private static List<Mixture> splitBy(Axis axis, Mixture mixture) {
    int size = axis.values().size();
    return IntStream.range(0, size)
        .mapToObj(
            level ->
                new Mixture(
                    with(mixture.values(), axis.values().get(level)),
                    mixture.shares().stream()
                        .map(share -> new Share(share.cell() * size + level, share.weight()))
                        .toList()))
        .toList();
  }

  /** Beliefs about different axes are independent, so their weights multiply. */
  private static List<Mixture> averageOver(Belief belief, Mixture mixture) {
    List<Mixture> byDegree = new ArrayList<>();
    for (Belief.Degree degree : belief.degrees()) {
      int size = degree.weights().size();
      List<Share> shares = new ArrayList<>();
      for (Share share : mixture.shares()) {
        for (int state = 0; state < size; state++) {
          shares.add(
              new Share(share.cell() * size + state, share.weight() * degree.weights().get(state)));
        }
      }
      List<String> values =
          belief.hasDegrees() ? with(mixture.values(), degree.label()) : mixture.values();
      byDegree.add(new Mixture(values, shares));
    }
    return byDegree;
  }

  private static Cell cell(Mixture mixture, SweepResult raw, Set<String> means) {
    List<List<Term>> byState =
        mixture.shares().stream()
            .map(
                share ->
                    raw.cells().get(share.cell()).metrics().stream()
                        .filter(metric -> means.contains(metric.metric()))
                        // A mean of the trials that have a value counts for as many as do.
                        .map(metric -> new Term(metric, share.weight() * metric.trialsWithValue()))
                        .toList())
            .toList();
    return new Cell(
        mixture.values().isEmpty() ? ONLY_BELIEFS.values() : mixture.values(),
        IntStream.range(0, byState.get(0).size())
            .mapToObj(row -> average(byState.stream().map(terms -> terms.get(row)).toList()))
            .toList());
  }

  private static MetricResult average(List<Term> all) {
    MetricResult first = all.get(0).metric();
    boolean worded = all.stream().map(term -> term.metric().description()).distinct().count() == 1;
    List<Term> terms = all.stream().filter(term -> term.weight() > 0).toList();
    return new MetricResult(
        first.unit(),
        first.metric(),
        worded ? first.description() : "the metric " + first.metric(),
        first.scale(),
        new Estimate(
            mean(terms, Estimate::value),
            mean(terms, Estimate::lower),
            mean(terms, Estimate::upper)),
        first.target(),
        (int) Math.round(terms.stream().mapToDouble(Term::weight).sum()),
        terms.stream().anyMatch(term -> term.metric().rough()));
  }

  /** Rounded to 12 digits, so that an average of values all on a target is on it too. */
  private static double mean(List<Term> terms, ToDoubleFunction<Estimate> part) {
    DoubleStream weighted =
        terms.stream()
            .mapToDouble(term -> term.weight() * part.applyAsDouble(term.metric().estimate()));
    double mean = weighted.sum() / terms.stream().mapToDouble(Term::weight).sum();
    return Double.isFinite(mean) ? Double.parseDouble(Numbers.plain(mean, 12)) : Double.NaN;
  }

  private static List<String> with(List<String> values, String value) {
    List<String> longer = new ArrayList<>(values);
    longer.add(value);
    return longer;
  }
}
