package org.redd.genetics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.redd.genetics.Young.founders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.population.Heredity;
import org.redd.population.Ledger;
import org.redd.population.Sex;
import org.redd.random.Streams;
import org.redd.scenario.Quantity;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.YearSpan;

/** Crosses made by hand, of fish that move between gene pools. */
class AncestryTest {
  private final Ledger ledger = PedigreeTest.ledger();

  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void aCrossOfTwoInbredLinesIsNotInbredButItsSibsYoungAre(int exactUpTo) {
    String genetics = "{'exactUpTo':" + exactUpTo + "}";
    List<GenePool> pools = pools(genetics, genetics);
    GenePool here = pools.get(0);
    Heredity.Spawners cross = here.gather(inbred(here), inbred(pools.get(1)), 2008, false);
    assertThat(cross.inbreeding(Sex.MALE, 0)).isEqualTo(0.25);
    assertThat(cross.kinship(0, 0)).isZero();
    List<Heredity.Origin> f1 = Young.of(cross.cross(new int[] {0}), 0);
    assertThat(here.gather(f1, f1, 2012, false).kinship(0, 0))
        .isCloseTo((1 + 0.25) / 4, within(1e-15));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void aStraysYoungThatStraysBackIsKinToItsCousins(int exactUpTo) {
    String genetics = "{'exactUpTo':" + exactUpTo + "}";
    List<GenePool> pools = pools(genetics, genetics);
    List<Heredity.Origin> sibs = couple(pools.get(0), founders(1), founders(1), 2000);
    List<Heredity.Origin> home = couple(pools.get(0), sibs, founders(1), 2004);
    List<Heredity.Origin> away = couple(pools.get(1), sibs, founders(1), 2004);
    assertThat(pools.get(0).gather(home, away, 2008, false).kinship(0, 0))
        .isCloseTo(1.0 / 16, within(1e-15));
  }

  @Test
  void parentsAreRememberedForAsLongAsTheLongestLivedStockNeedsThem() {
    Stock brief =
        stock("genetics={}", "ocean.maturity={'4':1}", "initial={'wild':{'females':{'4':9}}}");
    List<GenePool> pools =
        pools(List.of(brief, stock("genetics={}", "ocean.maturity={'4':0.5,'5':0.5,'6':1}")));
    List<Heredity.Origin> sibs = couple(pools.get(0), founders(1), founders(1), 2000);
    List<Heredity.Origin> early = couple(pools.get(0), sibs, founders(1), 2004);
    IntStream.rangeClosed(2000, 2005).forEach(y -> pools.forEach(p -> p.closeYear(y, ledger)));
    List<Heredity.Origin> late = couple(pools.get(1), sibs, founders(1), 2006);
    assertThat(pools.get(0).gather(early, late, 2010, false).kinship(0, 0)).isEqualTo(1.0 / 16);
  }

  @Test
  void foundersOfTwoStocksShareNoLethal() {
    String genetics = "{'lethalEquivalents':50,'recessiveLethalShare':1}";
    List<GenePool> pools = pools(genetics, genetics);
    List<Heredity.Origin> one = couple(pools.get(0), founders(1), founders(1), 2000);
    List<Heredity.Origin> other = couple(pools.get(1), founders(1), founders(1), 2000);
    assertThat(survival(pools.get(0), one, other)).isEqualTo(1);
    assertThat(survival(pools.get(0), one, one)).isLessThan(0.1);
  }

  @Test
  void aFishBringsTheLoadOfItsOwnAncestors() {
    List<GenePool> pools = pools("{}", "{'lethalEquivalents':8,'recessiveLethalShare':0}");
    GenePool here = pools.get(0);
    List<Heredity.Origin> strays = couple(pools.get(1), founders(1), founders(1), 2000);
    assertThat(survival(here, strays, strays)).isCloseTo(Math.exp(-8 * 0.25 / 2), within(1e-15));
    List<Heredity.Origin> f1 = couple(here, strays, founders(1), 2004);
    assertThat(survival(here, f1, f1)).isCloseTo(Math.exp(-4 * 0.25 / 2), within(1e-15));
  }

  @Test
  void eachStockCountsTheAllelesInItAndTheYoungOfItsOwnBreeders() {
    List<GenePool> pools = pools("{}", "{}");
    Heredity.Families born =
        pools.get(0).gather(founders(1), founders(1), 2000, false).cross(new int[] {0});
    List<Heredity.Origin> many = Young.of(born, new int[40]);
    pools.get(0).gather(many, many, 2004, false);
    pools.get(1).gather(many, founders(1), 2004, false);
    pools.get(1).gather(many, many, 2005, false);
    pools.get(0).closeYear(2005, ledger);
    assertThat(ledger.noted(Quantity.FOUNDER_ALLELES)).isEqualTo(4);
    assertThat(ledger.noted(Quantity.EFFECTIVE_BREEDERS)).isEqualTo(2);
    pools.get(1).closeYear(2005, ledger);
    assertThat(ledger.noted(Quantity.FOUNDER_ALLELES)).isEqualTo(6);
    assertThat(ledger.noted(Quantity.EFFECTIVE_BREEDERS)).isNaN();
  }

  @Test
  void aStrayWasSelectedWhereItWasBorn() {
    List<GenePool> pools = pools("{'domestication':{}}", "{'domestication':{'wildOptimum':60}}");
    Heredity.Families born =
        pools
            .get(1)
            .gather(founders(2000), founders(2000), 2000, false)
            .cross(IntStream.range(0, 2000).toArray());
    List<Heredity.Origin> strays = Young.of(born, IntStream.range(0, 2000).toArray());
    pools.get(0).gather(strays, strays, 2004, false);
    pools.get(0).closeYear(2004, ledger);
    assertThat(ledger.noted(Quantity.TRAIT)).isCloseTo(60, within(0.15));
  }

  /**
   * Wright's island model, with 10 of each sex and one unrelated migrant a generation. F settles
   * near 1 / (1 + 4 N m) = 0.2. The recursion here is the exact one for these couples.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 100})
  void oneMigrantAGenerationHoldsInbreedingNearAFifth(int exactUpTo) {
    String genetics = "{'exactUpTo':" + exactUpTo + "}";
    List<GenePool> pools = pools(genetics, genetics);
    UniformRandomProvider random = Streams.generator(1);
    int[] inPairs = IntStream.range(0, 10).toArray();
    List<Double> kinships = new ArrayList<>();
    Heredity.Families born = null;
    for (int year = 2000; year < 3990; year += 4) {
      List<Heredity.Origin> migrant = couple(pools.get(1), founders(1), founders(1), year - 4);
      List<Heredity.Origin> males = new ArrayList<>(migrant);
      males.add(new Young(born, random.ints(9, 0, 10).toArray()));
      Heredity.Spawners spawners =
          pools.get(0).gather(Young.of(born, random.ints(10, 0, 10).toArray()), males, year, false);
      if (year > 2200) {
        kinships.add(spawners.kinship(0, 1));
      }
      born = spawners.cross(inPairs);
      pools.get(0).closeYear(year, ledger);
    }
    // Of two natives: full sibs one time in 10, or else the young of two different couples.
    double natives = 0;
    for (int generation = 0; generation < 500; generation++) {
      double inbreeding = 0.9 * natives;
      double self = 0.95 * (1 + 0.9 * natives) / 2 + 0.05 * 0.5;
      natives = 0.1 * (self + inbreeding) / 2 + 0.9 * natives * (1 + 2 * 0.9 + 0.8) / 4;
    }
    assertThat(natives).isCloseTo(0.2, within(0.03));
    assertThat(StatUtils.mean(kinships.stream().mapToDouble(f -> f).toArray()))
        .isCloseTo(natives, within(0.012));
  }

  /** The young of full sibs. */
  private static List<Heredity.Origin> inbred(GenePool pool) {
    List<Heredity.Origin> sibs = couple(pool, founders(1), founders(1), 2000);
    return couple(pool, sibs, sibs, 2004);
  }

  private static List<Heredity.Origin> couple(
      GenePool pool, List<Heredity.Origin> dam, List<Heredity.Origin> sire, int year) {
    return Young.of(pool.gather(dam, sire, year, false).cross(new int[] {0}), 0);
  }

  private static double survival(
      GenePool pool, List<Heredity.Origin> dam, List<Heredity.Origin> sire) {
    return pool.gather(dam, sire, 2008, false).cross(new int[] {0}).survivals(0, 1)[0];
  }

  private static List<GenePool> pools(String... genetics) {
    return pools(Arrays.stream(genetics).map(each -> stock("genetics=" + each)).toList());
  }

  private static List<GenePool> pools(List<Stock> stocks) {
    Ancestry ancestry = new Ancestry(stocks, new YearSpan(1996, 3995));
    List<GenePool> pools =
        stocks.stream().map(stock -> new GenePool(stock, stock.genetics(), ancestry)).toList();
    pools.forEach(pool -> pool.begin(1));
    return pools;
  }

  private static Stock stock(String... settings) {
    return Scenarios.of("sakinaw", settings).model().stocks().get("Sakinaw");
  }
}
