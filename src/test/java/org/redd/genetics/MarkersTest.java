package org.redd.genetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redd.genetics.Young.founders;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.population.Heredity;
import org.redd.population.Ledger;
import org.redd.scenario.Quantity;

class MarkersTest {
  @ParameterizedTest
  @ValueSource(ints = {2000, 30_000})
  void linesOfSibsLoseTheirFoundersAllelesAsMendelSays(int pairs) {
    GenePool pool = PedigreeTest.pool("{}");
    Ledger ledger = PedigreeTest.ledger();
    int[] own = IntStream.range(0, pairs).toArray();
    List<Heredity.Origin> lines = founders(pairs);
    double[] kept = new double[3];
    for (int generation = 0; generation < kept.length; generation++) {
      int year = 2000 + 4 * generation;
      lines = Young.of(pool.gather(lines, lines, year, false).cross(own), own);
      pool.closeYear(year, ledger);
      kept[generation] = ledger.noted(Quantity.FOUNDER_ALLELES) / pairs;
      // A trial closes every year, even those with no spawners.
      IntStream.range(year + 1, year + 4).forEach(empty -> pool.closeYear(empty, ledger));
    }
    assertThat(kept[0]).isEqualTo(4);
    // An allele is in one sib of the two with chance 1/2, and in both with 1/4. It then misses
    // both of their young with chance 1/4, or 1/16. A line's count has an SD under 1.
    double tolerance = 3 / Math.sqrt(2.0 * pairs);
    assertThat(kept[1]).isCloseTo(4 * 0.75, within(tolerance));
    assertThat(kept[2]).isCloseTo(4 * (0.5 * 0.75 + 0.25 * 15 / 16), within(tolerance));
  }
}
