package org.redd.scenario;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.redd.table.Numbers;

/** Things in a valid scenario that are more often a slip than a choice. */
final class Cautions {
  /** Salmon survivals vary a great deal, but a CV above this is nearly always an SD left behind. */
  private static final double SUSPECT_CV = 2;

  private Cautions() {}

  static Optional<String> about(Object record) {
    if (record instanceof Rate.Distribution rate) {
      return of(rate);
    }
    return record instanceof Stock stock ? of(stock) : Optional.empty();
  }

  /** A lognormal whose mean was lowered without its SD has most of its years far under the mean. */
  private static Optional<String> of(Rate.Distribution rate) {
    if (rate.distribution() == Rate.Shape.LOGNORMAL
        && rate.sigma() == null
        && rate.centre() instanceof Rate.Constant mean
        && rate.spread() instanceof Rate.Constant spread
        && mean.value() > 0) {
      double cv = rate.cv() != null ? spread.value() : spread.value() / mean.value();
      if (cv > SUSPECT_CV) {
        return Optional.of(
            "%s has an SD %s times its mean, so a typical year is only %s. If you lowered the mean, lower the SD with it."
                .formatted(
                    rate.place().path(),
                    Numbers.readable(cv),
                    Numbers.plain(mean.value() / Math.hypot(1, cv), 2)));
      }
    }
    return Optional.empty();
  }

  /** An age with no fish at the start is a year with next to no spawners in every generation. */
  private static Optional<String> of(Stock stock) {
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
        "%s starts with no fish aged %s, so those cycle lines start empty. List the ages in \"initial\", with 0 if that is meant."
            .formatted(stock.place().path(), String.join(", ", missing)));
  }
}
