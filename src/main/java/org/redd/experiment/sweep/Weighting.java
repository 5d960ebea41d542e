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

  /** Raw cells that are averaged into one, and its labels on the axes that remain. */
  private record Mixture(List<String> labels, List<Share> shares) {}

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
      List<Mixture> ofAxis = belief.map(Weighting::byDegree).orElseGet(() -> byLevel(axis));
      mixtures = cross(mixtures, ofAxis, axis.values().size());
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

  /** An axis that is not averaged over: each level stands alone. */
  private static List<Mixture> byLevel(Axis axis) {
    return IntStream.range(0, axis.values().size())
        .mapToObj(i -> new Mixture(List.of(axis.values().get(i)), List.of(new Share(i, 1))))
        .toList();
  }

  private static List<Mixture> byDegree(Belief belief) {
    List<Mixture> mixtures = new ArrayList<>();
    for (Belief.Degree degree : belief.degrees()) {
      List<Double> weights = degree.weights();
      mixtures.add(
          new Mixture(
              belief.hasDegrees() ? List.of(degree.label()) : List.of(),
              IntStream.range(0, weights.size())
                  .mapToObj(i -> new Share(i, weights.get(i)))
                  .toList()));
    }
    return mixtures;
  }

  /** Beliefs about different axes are independent, so their weights multiply. */
  private static List<Mixture> cross(List<Mixture> earlier, List<Mixture> ofAxis, int levels) {
    List<Mixture> crossed = new ArrayList<>();
    for (Mixture first : earlier) {
      for (Mixture second : ofAxis) {
        List<Share> shares = new ArrayList<>();
        for (Share a : first.shares()) {
          for (Share b : second.shares()) {
            shares.add(new Share(a.cell() * levels + b.cell(), a.weight() * b.weight()));
          }
        }
        List<String> labels = new ArrayList<>(first.labels());
        labels.addAll(second.labels());
        crossed.add(new Mixture(labels, shares));
      }
    }
    return crossed;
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
        mixture.labels().isEmpty() ? ONLY_BELIEFS.values() : mixture.labels(),
        IntStream.range(0, byState.get(0).size())
            .mapToObj(row -> average(byState.stream().map(terms -> terms.get(row)).toList()))
            .toList());
  }

  private static MetricResult average(List<Term> all) {
    MetricResult first = all.get(0).metric();
    boolean sameWords =
        all.stream().map(term -> term.metric().description()).distinct().count() == 1;
    List<Term> terms = all.stream().filter(term -> term.weight() > 0).toList();
    return new MetricResult(
        first.unit(),
        first.metric(),
        sameWords ? first.description() : "the metric " + first.metric(),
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
}
