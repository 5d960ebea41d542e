package org.redd.lifecycle.movement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.population.Body;
import org.redd.population.Fate;
import org.redd.population.Ledger;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.simulation.Invariants;
import org.redd.simulation.Simulation;
import org.redd.text.BadInputException;

/** Each stock has 480 wild and 320 hatchery adults past the fishery in its first year. */
class StrayingTest {
  private static final String MATRIX =
      "straying={'A':{'to':{'B':0.1,'C':0.05},'hatcheryTo':{'B':0.5}},'B':{'to':{'C':0.25},'fromOutside':30}}";

  @ParameterizedTest
  @CsvSource({
    "A,RUN,1000",
    "A,CATCH,200",
    "A,STRAYS_OUT,248", // 480 x 0.15 + 320 x 0.55
    "A,STRAYS_IN,0",
    "A,ESCAPEMENT,552",
    "B,RUN,1000",
    "B,STRAYS_IN,238", // 48 + 160 + 30, none of which strays on
    "B,STRAYS_OUT,200",
    "B,SPAWNERS,838",
    "B,HATCHERY_SPAWNERS,430", // 240 + 160 + 30
    "C,STRAYS_IN,240"
  })
  void followsTheMatrixByOrigin(String stock, Quantity quantity, double fish) {
    Simulation rivers = Rivers.simulation(Rivers.of("expected", "expected", "expected"), MATRIX);
    assertThat(Rivers.read(rivers, 1, stock, 2000, quantity)).isCloseTo(fish, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"cohort", "agent", "timed"})
  void wholeFishStrayAtTheSameRates(String kind) {
    Simulation rivers =
        Rivers.simulation(Rivers.of(kind, "cohort", "cohort"), MATRIX, "years.last=2000");
    // The SD of one trial is 12.
    assertThat(mean(rivers, 25, "B", Quantity.STRAYS_IN)).isCloseTo(238, within(8.0));
  }

  @Test
  void aFractionOfAFishArrivesWholeWithoutBias() {
    Simulation rivers =
        Rivers.simulation(
            Rivers.of("expected", "individual"),
            "straying={'A':{'to':{'B':0.001}}}",
            "years.last=2000");
    // The SD of one trial is 0.8.
    assertThat(mean(rivers, 1000, "B", Quantity.STRAYS_IN)).isCloseTo(0.8, within(0.08));
  }

  @ParameterizedTest
  @ValueSource(strings = {"individual", "timed"})
  void theOrderOfTheStocksChangesNothing(String kind) {
    List<String> stocks =
        List.of(Rivers.stock("A", kind), Rivers.stock("B", kind), Rivers.stock("C", kind));
    Simulation forward = Rivers.simulation(Rivers.of(stocks), MATRIX);
    Simulation backward =
        Rivers.simulation(Rivers.of(List.of(stocks.get(2), stocks.get(1), stocks.get(0))), MATRIX);
    assertThat(Rivers.read(backward, 1, "C", 2003, Quantity.SPAWNERS))
        .isPositive()
        .isEqualTo(Rivers.read(forward, 1, "C", 2003, Quantity.SPAWNERS));
  }

  @Test
  void anAgentKeepsItsBodyAndGoesOnInTheOtherStock() {
    Simulation rivers =
        Rivers.simulation(
            Rivers.of("timed", "timed"), "straying={'A':{'to':{'B':0.1}}}", "years.last=2000");
    rivers.run(1, (state, year) -> {});
    Map<Long, Body> inB = new HashMap<>();
    rivers.populations().get("B").adults().all().forEach(body -> inB.put(body.fish().id(), body));
    assertThat(rivers.populations().get("A").adults().all())
        .filteredOn(body -> body.end().fate() == Fate.STRAYED)
        .hasSizeGreaterThan(50)
        .allSatisfy(
            left -> {
              Body came = inB.get(left.fish().id());
              assertThat(came.traits()).isEqualTo(left.traits());
              assertThat(came.day(Body.Milestone.MOUTH))
                  .isGreaterThanOrEqualTo(left.day(Body.Milestone.END));
              assertThat(came.end().stage()).isEqualTo(Stage.SPAWNER);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"expected", "timed"})
  void anObservedEscapementAlreadyHoldsTheStrays(String kind) {
    Simulation rivers =
        Rivers.simulation(
            Rivers.of("timed", kind),
            "straying={'A':{'to':{'B':0.3}}}",
            "stocks.B.spawning.countedAt=escapement",
            "stocks.B.history={'spawners':{'wild':{'byYear':{'2000':70}}}}");
    assertThat(Rivers.read(rivers, 1, "B", 2000, Quantity.SPAWNERS)).isCloseTo(70, within(1e-9));
  }

  @Test
  void aScenarioWithoutStrayingHasNoSuchQuantity() {
    assertThat(
            Rivers.read(Rivers.simulation(Rivers.of("cohort")), 1, "A", 2000, Quantity.STRAYS_IN))
        .isNaN();
  }

  @Provide
  Arbitrary<String> kinds() {
    return Arbitraries.of(Rivers.KINDS);
  }

  @Property(tries = 20, seed = "1")
  void fishAreConserved(
      @ForAll("kinds") String a,
      @ForAll("kinds") String b,
      @ForAll @DoubleRange(min = 0, max = 1) double there,
      @ForAll @DoubleRange(min = 0, max = 1) double back) {
    Simulation rivers =
        Rivers.simulation(
            Rivers.of(a, b),
            "straying={'A':{'to':{'B':%s}},'B':{'to':{'A':%s}}}".formatted(there, back),
            "stocks.A.beaches={'x':{'capacity':200},'y':{'capacity':200},'z':{'capacity':900}}");
    Invariants.assertLedgerHolds(rivers);
    rivers.run(
        2,
        (state, year) -> {
          Ledger first = state.populations().get("A").ledger();
          Ledger second = state.populations().get("B").ledger();
          assertArrived(first, second, a.equals("expected") && !b.equals("expected"));
          assertArrived(second, first, b.equals("expected") && !a.equals("expected"));
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'A':{'to':{'B':0.6,'C':0.5}}}|add to 1.1",
        "{'A':{'to':{'B':0.6},'hatcheryTo':{'C':0.5}}}|hatchery adults that stray add to 1.1",
        "{'A':{'to':{'B':0.6,'C':{'byYear':{'2002':0.5},'otherwise':0}}}}|add to 1.1 in 2002",
        "{'A':{'to':{'D':0.1}}}|there is no stock \"D\"",
        "{'D':{'to':{'A':0.1}}}|there is no stock \"D\"",
        "{'A':{'to':{'A':0.1}}}|cannot stray to itself"
      })
  void refusesWhatCannotBe(String matrix, String message) {
    assertThatThrownBy(
            () ->
                Rivers.simulation(Rivers.of("cohort", "cohort", "cohort"), "straying=" + matrix)
                    .run(1, (state, year) -> {}))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  /** Fractions are rounded once for each of six groups: two sexes of three stock types. */
  private static void assertArrived(Ledger from, Ledger to, boolean rounded) {
    assertThat(to.noted(Quantity.STRAYS_IN))
        .isCloseTo(from.noted(Quantity.STRAYS_OUT), within(rounded ? 6 : 1e-9));
    assertThat(to.reached(Stage.ESCAPEMENT))
        .isCloseTo(
            to.total(Stage.RETURNING, Ledger.Column.MOVED_ON)
                + to.noted(Quantity.STRAYS_IN)
                - to.noted(Quantity.STRAYS_OUT),
            within(1e-9));
    assertThat(to.total(Stage.ESCAPEMENT, Ledger.Column.CLOSING)).isZero();
  }

  private static double mean(Simulation rivers, int trials, String stock, Quantity quantity) {
    return IntStream.rangeClosed(1, trials)
        .mapToDouble(trial -> Rivers.read(rivers, trial, stock, 2000, quantity))
        .average()
        .orElseThrow();
  }

  /**
   * 800 adults of each stock pass the fishery. B gains 48 natural and 160 hatchery fish from A and
   * 72 from outside, and loses 80. Of its 1,000, the river takes the first 600.
   */
  @ParameterizedTest
  @CsvSource({"expected, expected, 1e-9", "timed, expected, 20", "expected, timed, 50"})
  void aLossThatDependsOnTheFishInTheRiverCountsTheStrays(String a, String b, double error) {
    Simulation simulation =
        Rivers.simulation(
            Rivers.of(a, b),
            "groups={'down':{'fishery':{'harvest':{'rule':'fixedRate','rate':0}}},"
                + "'up':{'fishery':{'harvest':{'rule':'fixedRate','rate':0}},"
                + "'enRoute':{'model':'linear','intercept':-600,'slope':1}}}",
            "stocks.A.group=down",
            "stocks.B.group=up",
            "straying={'A':{'to':{'B':0.1},'hatcheryTo':{'B':0.5}},"
                + "'B':{'to':{'A':0.1},'fromOutside':72}}");
    assertThat(Rivers.read(simulation, 1, "B", 2000, ledger -> ledger.reached(Stage.HOLDING)))
        .isCloseTo(400, within(error));
  }
}
