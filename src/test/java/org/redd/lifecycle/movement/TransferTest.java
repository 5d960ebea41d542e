package org.redd.lifecycle.movement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Scenarios;
import org.redd.population.Ledger.Column;
import org.redd.population.Stage;
import org.redd.scenario.Quantity;
import org.redd.scenario.caution.AgentCautions;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.StockType;
import org.redd.simulation.Invariants;
import org.redd.simulation.Simulation;
import org.redd.text.BadInputException;

/**
 * A's hatchery takes 100 adults in 2000. Their 5,000 eggs give 2,500 fry: 500 are released unfed,
 * 1,500 fed, and 500 as smolts in 2002. B's hatchery takes none of its own.
 */
class TransferTest {
  private static final String HATCHERY =
      "{'eggsPerFemale':100,'eggSurvival':0.5,'fryCapacity':2000,'smoltCapacity':500,"
          + "'releaseSurvival':{'unfedFry':0.1,'fedFry':0.2}}";

  private static final String EVERY_KIND =
      """
      transfers={'a':{'from':'A','to':'B','fish':'broodstock','share':0.2},
       'b':{'from':'A','to':'B','fish':'eggs','share':0.1},
       'c':{'from':'A','to':'B','fish':'eggs','into':'hatchery','share':0.1},
       'd':{'from':'A','to':'B','fish':'unfedFry','into':'hatchery','share':0.1},
       'e':{'from':'A','to':'B','fish':'fedFry','share':0.5,'survival':0.9},
       'f':{'from':'A','to':'B','fish':'smolts','limit':200},
       'g':{'from':'B','to':'A','fish':'smolts','share':0.3}}""";

  private static Scenario hatcheries(String a, String b) {
    return Scenarios.with(
        Rivers.of(a, b),
        "stocks.A.broodstock={'share':0.5,'limit':100,'clipped':'alike'}",
        "stocks.A.hatchery=" + HATCHERY,
        "stocks.B.hatchery=" + HATCHERY,
        "stocks.B.stocking={'fedFry':0,'survival':0.4}");
  }

  private static Simulation moving(String transfer, String... settings) {
    return Rivers.simulation(
        Scenarios.with(hatcheries("expected", "expected"), settings),
        "transfers={'move':{'from':'A','to':'B',%s}}".formatted(transfer));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        // In B: 30 adults, 1,500 eggs, 750 fry; 500 smolts, and 250 fed fry x 0.2.
        "'fish':'broodstock','share':0.3|2000|BROODSTOCK|30|550",
        "'fish':'eggs','share':0.2|2001|HATCHERY_EGG|1000|250", // x 0.5 x 0.5
        "'fish':'eggs','into':'hatchery','limit':600|2001|HATCHERY_EGG|600|300",
        "'fish':'unfedFry','into':'hatchery','share':0.1|2001|HATCHERY_FRY|250|250",
        "'fish':'unfedFry'|2001|UNFED_FRY|500|200",
        "'fish':'fedFry','share':0.5,'limit':700|2001|FED_FRY|700|280",
        "'fish':'smolts','share':0.5,'survival':0.8|2002|RELEASED_SMOLT|200|200"
      })
  void theYoungGoToSeaFromTheirNewStockAndReturnThere(
      String transfer, int year, Stage from, double moved, double smolts) {
    Simulation rivers = moving(transfer);
    assertThat(Rivers.read(rivers, 1, "A", year, ledger -> ledger.total(from, Column.REMOVED)))
        .isCloseTo(moved, within(1e-9));
    assertThat(Rivers.read(rivers, 1, "B", 2002, Quantity.HATCHERY_SMOLTS))
        .isCloseTo(smolts, within(1e-9));
    assertThat(
            Rivers.read(
                rivers,
                1,
                "B",
                2003,
                ledger -> ledger.total(Stage.RETURNING, Column.ADDED, StockType.HATCHERY)))
        .isCloseTo(0.3 * smolts, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"4000,false,5500", "4000,true,4000", "1000,true,1500"})
  void spareFryCanTakeThePlaceOfStockedOnes(int stocked, boolean makesUp, double released) {
    Simulation rivers =
        moving(
            "'fish':'fedFry'",
            "stocks.B.stocking={'fedFry':%s,'survival':0.4,'makesUp':%s}"
                .formatted(stocked, makesUp));
    assertThat(Rivers.read(rivers, 1, "B", 2001, ledger -> ledger.reached(Stage.STOCKED_FRY)))
        .isCloseTo(released, within(1e-9));
  }

  @Test
  void broodstockCountWhereTheySpawn() {
    Simulation rivers = moving("'fish':'broodstock','share':0.3");
    assertThat(Rivers.read(rivers, 1, "A", 2000, Quantity.BROODSTOCK)).isCloseTo(70, within(1e-9));
    assertThat(Rivers.read(rivers, 1, "B", 2000, Quantity.BROODSTOCK)).isCloseTo(30, within(1e-9));
    assertThat(Rivers.read(rivers, 1, "B", 2000, Quantity.P_NOB)).isCloseTo(0.6, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "expected,timed",
    "timed,expected",
    "cohort,individual",
    "individual,cohort",
    "individual,agent",
    "agent,timed",
    "timed,agent",
    "timed,timed"
  })
  void everyKindOfMoveBalancesBetweenResolutions(String a, String b) {
    Simulation rivers =
        Rivers.simulation(
            hatcheries(a, b), "stocks.A.stocking={'fedFry':0,'survival':0.4}", EVERY_KIND);
    Invariants.assertLedgerHolds(rivers);
    assertThat(Rivers.read(rivers, 1, "B", 2000, Quantity.BROODSTOCK)).isCloseTo(20, within(2.0));
    if (Stream.of(a, b).noneMatch(List.of("expected", "cohort")::contains)) {
      Invariants.assertLivesHold(
          Rivers.simulation(
              hatcheries(a, b),
              "straying={'A':{'to':{'B':0.2}}}",
              "stocks.A.beaches={'x':{'capacity':200},'y':{'capacity':900}}",
              "transfers={'a':{'from':'A','to':'B','fish':'broodstock','share':0.2},'b':{'from':'A','to':'B','fish':'fedFry'}}"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'from':'B','to':'C','fish':'broodstock'|C has no hatchery to take them",
        "'from':'A','to':'C','fish':'eggs','into':'hatchery'|C has no hatchery to take them",
        "'from':'C','to':'A','fish':'smolts'|C has no hatchery",
        "'from':'C','to':'A','fish':'broodstock'|C takes no broodstock",
        "'from':'A','to':'A','fish':'smolts'|in A already",
        "'from':'A','to':'D','fish':'smolts'|there is no stock \"D\"",
        "'from':'A','to':'C','fish':'fedFry'|stocking.survival",
        "'from':'A','to':'C','fish':'smolts'|aged 2 in A and 1 in C",
        "'from':'A','to':'C','fish':'smolts','into':'hatchery'|can only be released",
        "'from':'A','to':'B','fish':'broodstock'|Move eggs"
      })
  void refusesWhatCannotBe(String transfer, String message) {
    assertThatThrownBy(
            () ->
                Rivers.simulation(
                    Rivers.of("timed", "cohort", "cohort"),
                    "stocks.A.broodstock={'share':0.5,'limit':100}",
                    "stocks.B.broodstock={'share':0.5,'limit':100}",
                    "stocks.A.hatchery=" + HATCHERY,
                    "stocks.B.hatchery=" + HATCHERY,
                    "stocks.A.agents.timing.run.day=300",
                    "stocks.C.lake.smoltAge=1",
                    "transfers={'move':{%s}}".formatted(transfer)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  /** A's brood gives just the 2,500 fry that it needs. B has no brood, and needs 1,000. */
  @ParameterizedTest
  @CsvSource({
    "expected, 0, 0, 1",
    "expected, 0.1, 1, 1",
    "expected, 0.4, 1, 0",
    "cohort, 0, 0, 1",
    "individual, 0.5, 1, 0",
    "timed, 0.5, 1, 0"
  })
  void aReleaseTargetIsJudgedOnceEggsHaveMoved(String kind, double share, int donor, int receiver) {
    String hatchery = "{'eggsPerFemale':100,'eggSurvival':0.5,'releaseTarget':{'smolts':%s}}";
    Simulation simulation =
        Rivers.simulation(
            Rivers.of(kind, kind),
            "stocks.A.broodstock={'share':0.5,'clipped':'alike'}",
            "stocks.B.broodstock={'share':0}",
            "stocks.A.hatchery=" + hatchery.formatted(2500),
            "stocks.B.hatchery=" + hatchery.formatted(1000),
            "transfers={'move':{'from':'A','to':'B','fish':'eggs','into':'hatchery','share':%s}}"
                .formatted(share));
    Quantity missed = Quantity.RELEASE_TARGET_MISSED;
    assertThat(Rivers.read(simulation, 1, "A", 2001, missed)).isEqualTo(donor);
    assertThat(Rivers.read(simulation, 1, "B", 2001, missed)).isEqualTo(receiver);
  }

  @ParameterizedTest
  @CsvSource({"300, 0", "325, 1"})
  void broodThatLowWaterCanHoldPastTheMoveGetAWarning(int spawningDay, int warnings) {
    Scenario scenario =
        Scenarios.with(
            hatcheries("timed", "expected"),
            "stocks.A.agents.timing.spawning.day=" + spawningDay,
            "stocks.A.agents.water={'flow':{'byMonth':1,'daySd':1}}",
            "stocks.A.agents.waiting={'flow':1}",
            "transfers={'move':{'from':'A','to':'B','fish':'broodstock'}}");
    assertThat(new AgentCautions(scenario.model()).slips())
        .filteredOn(caution -> caution.toString().contains("are not moved"))
        .hasSize(warnings);
  }
}
