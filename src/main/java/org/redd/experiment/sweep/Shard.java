package org.redd.experiment.sweep;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One of {@code count} shares of a sweep's cells.
 *
 * @param number from 1 to {@code count}
 */
public record Shard(int number, int count) {
  /** The golden ratio's fractional part, times 2^32. */
  private static final long GOLDEN = 0x9E3779B9L;

  public Shard {
    if (number < 1 || number > count) {
      throw new IllegalArgumentException("There is no shard " + number + " of " + count);
    }
  }

  /**
   * This shard's cells, of {@code total}. They are dealt like cards, one to each shard in a round,
   * because neighbouring cells cost about the same. Each round starts a golden-ratio turn further
   * on: otherwise four shards of an axis of four capacities would leave one with all the largest.
   */
  public List<Integer> cells(int total) {
    return IntStream.range(0, total)
        .filter(
            cell -> {
              long turn = (cell / count * GOLDEN) & 0xFFFFFFFFL;
              return (cell + ((turn * count) >>> Integer.SIZE)) % count == number - 1;
            })
        .boxed()
        .toList();
  }

  @Override
  public String toString() {
    return number + "/" + count;
  }
}
