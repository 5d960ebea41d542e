package org.redd.genetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redd.genetics.Young.founders;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.population.Heredity;
import org.redd.population.Ledger;
import org.redd.population.Sex;
import org.redd.scenario.Model;
import org.redd.scenario.Quantity;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.Stock;

/** Inbreeding and genetic load in crosses made by hand. */
class PedigreeTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void fullSibsGiveAQuarterAndHalfSibsAnEighthWhetherOrNotRowsAreShared(int exactUpTo) {
    GenePool pool = pool("{'exactUpTo':" + exactUpTo + "}");
    Heredity.Families born =
        pool.gather(founders(3), founders(2), 2000, false).cross(new int[] {0, 0, 1});
    Heredity.Spawners young =
        pool.gather(
            Young.of(born, 0), List.of(new Young(born, 0, 1, 2), new Young(null, 0)), 2004, false);
    assertThat(IntStream.range(0, 4).mapToDouble(male -> young.kinship(0, male)))
        .containsExactly(0.25, 0.125, 0.0, 0.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void repeatedSibMatingFollowsWrightsSeries(int exactUpTo) {
    GenePool pool = pool("{'exactUpTo':" + exactUpTo + "}");
    List<Double> inbreeding = new ArrayList<>();
    List<Heredity.Origin> line = founders(1);
    for (int year = 2000; year <= 2016; year += 4) {
      Heredity.Spawners sibs = pool.gather(line, line, year, false);
      inbreeding.add(sibs.kinship(0, 0));
      line = Young.of(sibs.cross(new int[] {0}), 0);
    }
    assertThat(inbreeding).containsExactly(0.0, 0.25, 0.375, 0.5, 0.59375);
  }

  @ParameterizedTest
  @CsvSource({"0.01,1", "0.124,100", "0.126,1", "3.14,100", "6,1", "100,1"})
  void theLoadThatIsNeverPurgedGivesSurvivalToTheLastDigit(double load, int exactUpTo) {
    GenePool pool =
        pool(
            "{'recessiveLethalShare':0,'lethalEquivalents':%s,'exactUpTo':%s}"
                .formatted(load, exactUpTo));
    Heredity.Families born =
        pool.gather(founders(3), founders(2), 2000, false).cross(new int[] {0, 0, 1});
    Heredity.Families inbred =
        pool.gather(
                List.of(new Young(null), new Young(born, 0, 1, 2)), Young.of(born, 0), 2004, false)
            .cross(new int[3]);
    assertThat(inbred.survivals(0, 3))
        .containsExactly(
            new double[] {Math.exp(-load / 8), Math.exp(-load / 16), 1}, within(3e-16));
  }

  @ParameterizedTest
  @CsvSource({"1e-320,1", "1e-12,1", "0.5,1", "6,0.5", "6,1", "20,1", "100,1"})
  void theYoungOfFullSibsSurviveAsTheLethalEquivalentsSay(double load, double lethalShare) {
    GenePool pool =
        pool("{'lethalEquivalents':%s,'recessiveLethalShare':%s}".formatted(load, lethalShare));
    int pairs = 40_000;
    int[] own = IntStream.range(0, pairs).toArray();
    Heredity.Families outbred =
        pool.gather(founders(pairs), founders(pairs), 2000, false).cross(own);
    double[] inbred =
        pool.gather(Young.of(outbred, own), Young.of(outbred, own), 2004, false)
            .cross(own)
            .survivals(0, pairs);
    assertThat(outbred.survivals(0, pairs)).containsOnly(1);
    // Sibs share a Poisson number of lethals, with mean L / 2, and each leaves 3/4 of the young.
    double mean = Math.exp(-load * 0.25 / 2);
    double variance = mean * mean * Math.expm1(load * lethalShare / 32);
    assertThat(StatUtils.mean(inbred)).isCloseTo(mean, within(3 * Math.sqrt(variance / pairs)));
  }

  @Test
  void aSpawnerKnowsItsOwnInbreeding() {
    GenePool pool = pool("{}");
    Heredity.Families born =
        pool.gather(founders(2), founders(1), 2000, false).cross(new int[] {0, 0});
    Heredity.Families inbred =
        pool.gather(Young.of(born, 0, 1), Young.of(born, 0), 2004, false).cross(new int[] {0, 0});
    Heredity.Spawners spawners =
        pool.gather(
            Young.of(inbred, 0), List.of(new Young(null, 0), new Young(inbred, 1)), 2008, false);
    assertThat(spawners.inbreeding(Sex.FEMALE, 0)).isEqualTo(0.25);
    assertThat(spawners.inbreeding(Sex.MALE, 0)).isZero();
    assertThat(spawners.inbreeding(Sex.MALE, 1)).isEqualTo(0.125);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void aFemaleWithNoMateHasNoYoungAndIsNoBreeder(int exactUpTo) {
    GenePool pool = pool("{'domestication':{},'exactUpTo':" + exactUpTo + "}");
    int none = Heredity.NO_MATE;
    double[] survivals =
        pool.gather(founders(3), founders(2), 2000, true)
            .cross(new int[] {none, 1, none})
            .survivals(0, 3);
    assertThat(survivals).containsExactly(0, 1, 0);
    pool.gather(founders(1), List.of(), 2000, false).cross(new int[] {none});
    Ledger ledger = ledger();
    pool.closeYear(2000, ledger);
    assertThat(ledger.noted(Quantity.BREEDERS)).isEqualTo(2);
  }

  /** Their young are cousins through one of four pairs of parents, who are full sibs. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 100})
  void sibsThatSpawnInDifferentYearsAreStillSibs(int exactUpTo) {
    GenePool pool = pool("{'exactUpTo':" + exactUpTo + "}");
    Heredity.Families born =
        pool.gather(founders(3), founders(3), 2000, false).cross(new int[] {0, 1, 2});
    Heredity.Families early =
        pool.gather(Young.of(born, 0), founders(1), 2004, false).cross(new int[] {0});
    Heredity.Families late =
        pool.gather(Young.of(born, 0), founders(1), 2005, false).cross(new int[] {0});
    assertThat(pool.gather(Young.of(early, 0), Young.of(late, 0), 2009, false).kinship(0, 0))
        .isCloseTo(1.0 / 16, within(1e-15));
  }

  static Ledger ledger() {
    return Scenarios.simulation(Scenarios.of("sakinaw", "genetics={}"), Resolution.INDIVIDUAL)
        .populations()
        .get("Sakinaw")
        .ledger();
  }

  static GenePool pool(String genetics) {
    Model model = Scenarios.of("sakinaw", "genetics=" + genetics).model();
    Stock stock = model.stocks().get("Sakinaw");
    GenePool pool =
        new GenePool(
            stock, stock.genetics(), new Ancestry(List.of(stock), model.years().simulated()));
    pool.begin(1);
    return pool;
  }
}
