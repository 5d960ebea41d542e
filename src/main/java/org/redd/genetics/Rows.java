package org.redd.genetics;

import java.util.ArrayList;
import java.util.List;

/**
 * One spawning's rows of the {@link Kinships}: one for each of its parents, or one for them all.
 */
final class Rows {
  private record Descent(int row, double kinship) {}

  final Shelf.Span span;
  final int parents;

  /** If pooled: its young that have been entered. */
  final List<Breeders.Batch> young = new ArrayList<>();

  /** If pooled: how much of its kinship with later rows comes of being their parents. */
  private final List<Descent> descents = new ArrayList<>();

  Rows(Shelf.Span span, int parents) {
    this.span = span;
    this.parents = parents;
  }

  boolean isPooled() {
    return span.size() < parents;
  }

  /**
   * Corrects a new row that has a share of its genes from this pool. The pool's row holds its mean
   * closeness to its own young, which {@link Sibships} replaces parent by parent. It lacks the
   * parents' excess kinship with themselves.
   *
   * @param among the rows that are new with it, whose kinships with it need no correction
   */
  void correctYoung(int row, double[] kinships, Rows among, double share, double excess) {
    for (Descent descent : descents) {
      if (!among.span.contains(descent.row())) {
        kinships[descent.row()] -= share * descent.kinship();
      }
    }
    descents.add(new Descent(row, excess / parents));
    kinships[span.from()] += excess / parents;
  }
}
