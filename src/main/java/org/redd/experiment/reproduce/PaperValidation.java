package org.redd.experiment.reproduce;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.redd.experiment.RunOptions;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.reproduce.PublishedCase.Figure;
import org.redd.experiment.reproduce.ReproducedPaper.Agreement;
import org.redd.experiment.reproduce.ReproducedPaper.Basis;

/**
 * Reruns the published figures of some papers.
 *
 * @param trials for every case; null leaves each its own
 */
public record PaperValidation(
    List<PublishedPaper> papers, long seed, @Nullable Integer trials, int threads) {

  /** What {@code progress} will add up to. */
  public int cases() {
    return papers.stream().mapToInt(paper -> paper.cases().size()).sum();
  }

  public List<ReproducedPaper> execute(LongConsumer progress) {
    return papers.stream().map(paper -> reproduce(paper, progress)).toList();
  }

  private ReproducedPaper reproduce(PublishedPaper paper, LongConsumer progress) {
    Map<String, Function<Figure, Estimate>> done = new HashMap<>();
    List<Agreement> comparisons = new ArrayList<>();
    for (PublishedCase one : paper.cases()) {
      RunOptions options =
          new RunOptions(
              seed,
              trials != null ? trials : requireNonNullElse(one.trials(), paper.trials()),
              requireNonNullElse(one.resolution(), paper.resolution()),
              threads);
      done.put(one.label(), ReproducedCase.run(paper, one, options));
      for (Figure figure : one.figures()) {
        Estimate ours = value(figure, label -> requireNonNull(done.get(label)).apply(figure), one);
        RunOptions simulated = one.kind() == PublishedCase.Kind.FIT ? null : options;
        for (Basis source : Basis.values()) {
          String claim = source == Basis.PAPER ? figure.paper() : figure.check();
          if (claim != null) {
            comparisons.add(
                new Agreement(
                    one.label(), simulated, figure, source, PublishedClaim.of(claim), ours));
          }
        }
      }
      progress.accept(1);
    }
    return new ReproducedPaper(paper, comparisons);
  }

  /**
   * A difference or a ratio pairs the opposite ends of two intervals, which errs on the wide side.
   */
  private static Estimate value(
      Figure figure, Function<String, Estimate> byCase, PublishedCase here) {
    Estimate own = byCase.apply(here.label());
    if (figure.minus() != null) {
      Estimate base = byCase.apply(figure.minus());
      return new Estimate(
          own.value() - base.value(), own.lower() - base.upper(), own.upper() - base.lower());
    }
    double times = requireNonNullElse(figure.times(), 1.0);
    Estimate base =
        figure.dividedBy() == null ? new Estimate(1, 1, 1) : byCase.apply(figure.dividedBy());
    return new Estimate(
        times * own.value() / base.value(),
        times * own.lower() / base.upper(),
        times * own.upper() / base.lower());
  }
}
