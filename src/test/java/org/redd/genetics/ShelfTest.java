package org.redd.genetics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ShelfTest {
  @Property(tries = 200, seed = "1")
  void lendsTheLowestRunThatIsFree(
      @ForAll List<@IntRange(max = 12) Integer> sizes,
      @ForAll @IntRange(min = 1, max = 8) int keptAtOnce) {
    Shelf shelf = new Shelf();
    Deque<Shelf.Span> lent = new ArrayDeque<>();
    BitSet inUse = new BitSet();
    inUse.set(0);
    for (int size : sizes) {
      int lowest = 1;
      while (!inUse.get(lowest, lowest + size).isEmpty()) {
        lowest++;
      }
      Shelf.Span span = shelf.take(size);
      assertThat(span).isEqualTo(new Shelf.Span(lowest, lowest + size));
      inUse.set(span.from(), span.to());
      lent.add(span);
      if (lent.size() > keptAtOnce) {
        Shelf.Span oldest = lent.remove();
        shelf.giveBack(oldest);
        inUse.clear(oldest.from(), oldest.to());
      }
      assertThat(shelf.extent()).isEqualTo(inUse.length());
    }
  }
}
