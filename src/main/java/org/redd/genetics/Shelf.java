package org.redd.genetics;

import java.util.ArrayList;
import java.util.List;

/**
 * Lends runs of array indices and takes them back. It lends the lowest run that fits, so arrays
 * stay about as long as what is in use. Index 0 is never lent.
 */
final class Shelf {
  /** The indices from {@code from} to before {@code to}. */
  record Span(int from, int to) {
    int size() {
      return to - from;
    }

    boolean contains(int index) {
      return from <= index && index < to;
    }
  }

  private final List<Span> lent = new ArrayList<>();

  Span take(int size) {
    int from = 1;
    int before = 0;
    while (before < lent.size() && lent.get(before).from() - from < size) {
      from = lent.get(before++).to();
    }
    Span span = new Span(from, Math.addExact(from, size));
    lent.add(before, span);
    return span;
  }

  void giveBack(Span span) {
    lent.remove(span);
  }

  void clear() {
    lent.clear();
  }

  /** The length that an array needs. */
  int extent() {
    return lent.isEmpty() ? 1 : lent.get(lent.size() - 1).to();
  }
}
