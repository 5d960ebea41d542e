package org.redd.genetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redd.genetics.Young.founders;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.population.Heredity;
import org.redd.random.Streams;

class MarkersTest {
  /** The numbers of the alleles of 8,192 pairs just fit in 16 bits. */
  @ParameterizedTest
  @ValueSource(ints = {2000, 8192, 8193, 30_000})
  void linesOfSibsLoseTheirFoundersAllelesAsMendelSays(int pairs) {
    Pedigree pedigree = new Pedigree();
    Markers markers = new Markers(pedigree, 1, 1);
    markers.clear();
    UniformRandomProvider random = Streams.generator(1);
    int[] own = IntStream.range(0, pairs).toArray();
    List<Heredity.Origin> lines = founders(pairs);
    double[] kept = new double[3];
    for (int year = 0; year < kept.length; year++) {
      Breeders sibs = pedigree.add(lines, lines, year, false);
      markers.drop(sibs, random);
      kept[year] = markers.closeYear() / pairs;
      pedigree.pair(sibs, own);
      lines = Young.of(sibs, own);
    }
    assertThat(kept[0]).isEqualTo(4);
    // An allele is in one sib of the two with chance 1/2, and in both with 1/4. It then misses
    // both of their young with chance 1/4, or 1/16. A line's count has an SD under 1.
    double tolerance = 3 / Math.sqrt(2.0 * pairs);
    assertThat(kept[1]).isCloseTo(4 * 0.75, within(tolerance));
    assertThat(kept[2]).isCloseTo(4 * (0.5 * 0.75 + 0.25 * 15 / 16), within(tolerance));
  }
}
