package org.redd.experiment.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShardTest {
  @Property(seed = "1", tries = 200)
  void everyCellIsDealtOnceAndSharesDifferByAtMostOne(
      @ForAll @IntRange(min = 1, max = 500) int cells,
      @ForAll @IntRange(min = 1, max = 60) int count) {
    List<List<Integer>> shares = shares(cells, count);
    assertThat(shares.stream().flatMap(List::stream).sorted().toList())
        .isEqualTo(IntStream.range(0, cells).boxed().toList());
    IntSummaryStatistics sizes = shares.stream().mapToInt(List::size).summaryStatistics();
    assertThat(sizes.getMax() - sizes.getMin()).isLessThanOrEqualTo(1);
  }

  /**
   * Dealing by remainder alone would give one of 12 shards 1.85 times its share of the last axis.
   */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 6, 8, 12, 16, 24})
  void aCostThatGrowsAlongAnyAxisIsSharedEvenly(int count) {
    for (int stride : new int[] {1, 12, 180}) {
      IntSummaryStatistics costs =
          shares(12 * 15 * 12, count).stream()
              .mapToInt(share -> share.stream().mapToInt(cell -> 1 + cell / stride % 12).sum())
              .summaryStatistics();
      assertThat(costs.getMax() / costs.getAverage()).isLessThan(1.1);
    }
  }

  private static List<List<Integer>> shares(int cells, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> new Shard(i, count).cells(cells)).toList();
  }
}
