package org.redd.genetics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SightingsTest {
  private static final int YEARS = 400;
  private static final int FOUNDERS_A_YEAR = 3;

  @Property(tries = 30, seed = "1")
  void countsTheLastGenerationAndReusesOnlyTheNumbersOfLostAlleles(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 40) int generation,
      @ForAll @IntRange(min = 1, max = 40) int oldestAge) {
    SplittableRandom random = new SplittableRandom(seed);
    Sightings sightings = new Sightings(generation, oldestAge);
    sightings.clear();
    Map<Integer, Integer> yearsAgo = new HashMap<>();
    for (int year = 0; year < YEARS; year++) {
      sightings.makeRoom(4 * FOUNDERS_A_YEAR);
      for (int founder = 0; founder < FOUNDERS_A_YEAR; founder++) {
        int first = sightings.fourNew();
        for (int allele = first; allele < first + 4; allele++) {
          assertThat(yearsAgo.put(allele, 0)).isNull();
        }
      }
      List<Integer> alive =
          yearsAgo.keySet().stream().filter(allele -> yearsAgo.get(allele) <= oldestAge).toList();
      int a = alive.get(random.nextInt(alive.size()));
      int b = alive.get(random.nextInt(alive.size()));
      sightings.see(new long[] {Lanes.of(new int[] {a, b, a, b}, 0, 0)}, null, 0, 1);
      yearsAgo.put(a, 0);
      yearsAgo.put(b, 0);
      assertThat((long) sightings.closeYear())
          .isEqualTo(yearsAgo.values().stream().filter(ago -> ago < generation).count());
      yearsAgo.replaceAll((allele, ago) -> ago + 1);
      yearsAgo.values().removeIf(ago -> ago >= generation && ago > oldestAge);
    }
  }

  @Property(tries = 10, seed = "1")
  void stockingForCenturiesNeedsNoMoreNumbers(@ForAll @IntRange(min = 2, max = 6) int generation) {
    Sightings sightings = new Sightings(generation, generation + 1);
    sightings.clear();
    for (int year = 0; year < YEARS; year++) {
      sightings.makeRoom(4);
      assertThat(sightings.fourNew()).isLessThan(4 * 9 * generation);
      sightings.closeYear();
    }
  }
}
