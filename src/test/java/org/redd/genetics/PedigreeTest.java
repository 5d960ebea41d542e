package org.redd.genetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.population.Heredity;
import org.redd.scenario.Model;
import org.redd.scenario.Stock;

/** Inbreeding and genetic load in crosses made by hand. */
class PedigreeTest {
  private static final Heredity.Family FOUNDER = null;

  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void fullSibsGiveAQuarterAndHalfSibsAnEighthWhetherOrNotRowsAreShared(int exactUpTo) {
    GenePool pool = pool("{'exactUpTo':" + exactUpTo + "}", 1);
    Heredity.Family[] born =
        pool.gather(new Heredity.Family[3], new Heredity.Family[2], 2000, false)
            .cross(new int[] {0, 0, 1});
    Heredity.Spawners young =
        pool.gather(
            new Heredity.Family[] {born[0]},
            new Heredity.Family[] {born[0], born[1], born[2], FOUNDER},
            2004,
            false);
    assertThat(IntStream.range(0, 4).mapToDouble(male -> young.kinship(0, male)))
        .containsExactly(0.25, 0.125, 0.0, 0.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void repeatedSibMatingFollowsWrightsSeries(int exactUpTo) {
    GenePool pool = pool("{'exactUpTo':" + exactUpTo + "}", 1);
    List<Double> inbreeding = new ArrayList<>();
    Heredity.Family[] line = {FOUNDER};
    for (int year = 2000; year <= 2016; year += 4) {
      line = pool.gather(line, line, year, false).cross(new int[] {0});
      inbreeding.add(((Cross) line[0]).inbreeding());
    }
    assertThat(inbreeding).containsExactly(0.0, 0.25, 0.375, 0.5, 0.59375);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 1})
  void theYoungOfFullSibsSurviveAsTheLethalEquivalentsSay(double lethalShare) {
    GenePool pool = pool("{'lethalEquivalents':6,'recessiveLethalShare':" + lethalShare + "}", 1);
    int pairs = 40_000;
    int[] own = IntStream.range(0, pairs).toArray();
    Heredity.Family[] outbred =
        pool.gather(new Heredity.Family[pairs], new Heredity.Family[pairs], 2000, false).cross(own);
    Heredity.Family[] inbred = pool.gather(outbred, outbred, 2004, false).cross(own);
    assertThat(outbred).allMatch(family -> family.survival() == 1);
    assertThat(Stream.of(inbred).mapToDouble(Heredity.Family::survival).average().orElseThrow())
        .isCloseTo(Math.exp(-6 * 0.25 / 2), within(0.004));
  }

  private static GenePool pool(String genetics, long key) {
    Model model = Scenarios.of("sakinaw", "genetics=" + genetics).model();
    Stock stock = model.stocks().get("Sakinaw");
    return new GenePool(stock, stock.genetics(), model.years().simulated(), key, null);
  }
}
