package org.redd.scenario.caution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redd.scenario.Condition;
import org.redd.scenario.Metric;
import org.redd.scenario.json.Binder;
import org.redd.scenario.stock.Recruitment;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.RateValues;
import org.redd.scenario.value.Scale;
import org.redd.text.Numbers;

/** Finds numbers that are in range, and yet more often a slip than a choice. */
public final class SuspectValues {
  /** Salmon survivals vary a great deal, but a CV above this is nearly always an SD left behind. */
  private static final double SUSPECT_CV = 2;

  private SuspectValues() {}

  public static List<Caution> of(List<Binder.Bound> keys) {
    List<Caution> found = new ArrayList<>();
    for (Binder.Bound key : keys) {
      key.parts()
          .forEach(
              (path, part) -> {
                size(path, part, key.key().scale()).ifPresent(found::add);
                about(part).forEach(found::add);
              });
    }
    return found;
  }

  private static Stream<Caution> about(Object value) {
    if (value instanceof Rate.Distribution rate) {
      return of(rate).stream();
    } else if (value instanceof Stock stock) {
      return of(stock).stream();
    } else if (value instanceof Metric metric) {
      return of(metric);
    } else if (value instanceof Recruitment curve
        && curve.sigma() != null
        && curve.error() == Recruitment.ErrorForm.LOGNORMAL) {
      return size(curve.place().inside("sigma").path(), curve.sigma(), Scale.LOG_SD).stream();
    }
    return Stream.empty();
  }

  /** A number, or the largest in a rate, that is too large for its sort. */
  private static Optional<Caution> size(String path, Object value, Scale scale) {
    if (scale == Scale.ANY) {
      return Optional.empty();
    }
    DoubleStream numbers =
        value instanceof Rate rate
            ? RateValues.central(rate)
            : DoubleStream.of(((Number) value).doubleValue());
    Optional<Caution> caution =
        numbers
            .boxed()
            .max(Comparator.comparingDouble(Math::abs))
            .flatMap(scale::doubt)
            .map(doubt -> new Caution(path, doubt));
    return caution.isEmpty() && value instanceof Rate.Distribution drawn && drawn.sd() != null
        ? size(path + ".sd", drawn.sd(), scale)
        : caution;
  }

  /** A target on a share or a CV, and a limit that multiplies a benchmark. */
  private static Stream<Caution> of(Metric metric) {
    Scale scale =
        metric.of() == null || metric.divides() != null
            ? Scale.ANY
            : switch (metric.statistic()) {
              case CV -> Scale.CV;
              case GROWTH -> Scale.MULTIPLE;
              default -> metric.of().isProportion() ? Scale.PROPORTION : Scale.ANY;
            };
    List<Caution> found = new ArrayList<>();
    Metric.Goal goal = metric.target();
    if (goal != null) {
      size(goal.place().path(), goal.limit(), scale).ifPresent(found::add);
    }
    for (Condition test : metric.when()) {
      if (test.benchmark() != null && test.limit().isPresent()) {
        size(test.place().path(), test.limit().get(), Scale.MULTIPLE).ifPresent(found::add);
      }
    }
    return found.stream();
  }

  /** A lognormal whose mean was lowered without its SD has most of its years far under the mean. */
  private static Optional<Caution> of(Rate.Distribution rate) {
    if (rate.distribution() == Rate.Shape.LOGNORMAL
        && rate.sigma() == null
        && rate.centre() instanceof Rate.Constant mean
        && rate.spread() instanceof Rate.Constant spread
        && mean.value() > 0) {
      double cv = rate.cv() != null ? spread.value() : spread.value() / mean.value();
      if (cv > SUSPECT_CV && (rate.cv() == null || Scale.CV.doubt(cv).isEmpty())) {
        return Optional.of(
            new Caution(
                rate.place().path(),
                "has an SD %s times its mean, so a typical year is only %s. If you lowered the mean, lower the SD with it."
                    .formatted(
                        Numbers.readable(cv), Numbers.plain(mean.value() / Math.hypot(1, cv), 2))));
      }
    }
    return Optional.empty();
  }

  /** An age with no fish at the start is a year with next to no spawners in every generation. */
  private static Optional<Caution> of(Stock stock) {
    Set<Integer> given = new TreeSet<>();
    stock.initial().values().forEach(fish -> given.addAll(fish.ages()));
    List<String> missing =
        IntStream.rangeClosed(1, stock.ocean().youngestAge())
            .filter(age -> !given.contains(age))
            .mapToObj(String::valueOf)
            .toList();
    if (missing.isEmpty() || !stock.history().spawners().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Caution(
            stock.place().path(),
            "starts with no fish aged %s, so those cycle lines start empty. List the ages in \"initial\", with 0 if that is meant."
                .formatted(String.join(", ", missing))));
  }
}
