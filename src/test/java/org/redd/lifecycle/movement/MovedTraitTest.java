package org.redd.lifecycle.movement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.scenario.Quantity;
import org.redd.simulation.Simulation;

/** Fish that move bring their brood's mean of the domestication trait. */
class MovedTraitTest {
  private static final String AT_90 =
      "stocks.A.genetics={'domestication':{'naturalStart':90,'hatcheryStart':90}}";
  private static final String AT_100 = "stocks.B.genetics={'domestication':{}}";
  private static final String HALF_STRAY = "straying={'A':{'to':{'B':0.5}}}";

  @ParameterizedTest
  @CsvSource({
    "expected,expected,1e-9",
    "cohort,individual,0.4",
    "individual,cohort,0.4",
    "agent,timed,0.4"
  })
  void straysBringTheirMean(String from, String to, double margin) {
    Simulation rivers = Rivers.simulation(Rivers.of(from, to), AT_90, AT_100, HALF_STRAY);
    // A third of B's spawners are from A.
    assertThat(Rivers.read(rivers, 1, "B", 2000, Quantity.TRAIT))
        .isCloseTo(100 - 10.0 / 3, within(margin));
  }

  @ParameterizedTest
  @CsvSource({
    "expected,expected,1e-9",
    "cohort,individual,0.4",
    "individual,cohort,0.4",
    "individual,individual,0.4"
  })
  void transferredEggsWereSelectedInTheirOwnHatchery(String from, String to, double margin) {
    Simulation rivers =
        Rivers.simulation(
            Rivers.of(from, to),
            AT_90,
            AT_100,
            "stocks.B.spawning.eggSurvival=0",
            "stocks.A.broodstock={'share':1,'limit':1000,'clipped':'alike'}",
            "stocks.A.hatchery={'eggsPerFemale':10,'eggSurvival':1,'fryCapacity':0,'releaseSurvival':{'unfedFry':1,'fedFry':1}}",
            "stocks.B.hatchery={'eggsPerFemale':10,'eggSurvival':1,'fryCapacity':0,'releaseSurvival':{'unfedFry':1,'fedFry':1}}",
            "transfers={'eggs':{'from':'A','to':'B','fish':'eggs','into':'hatchery'}}");
    assertThat(Rivers.read(rivers, 1, "B", 2003, Quantity.TRAIT))
        .isCloseTo(90 - 10 * 5.0 / 110, within(margin));
  }

  @Test
  void fishFromAStockWithoutTheTraitAreLikeFounders() {
    Simulation rivers =
        Rivers.simulation(
            Rivers.of("expected", "expected"),
            "stocks.B.genetics={'domestication':{'hatcheryStart':90}}",
            "stocks.A.initial.wild.females={'3':0}",
            HALF_STRAY);
    // 300 wild females to 200 + 100 from hatcheries.
    assertThat(Rivers.read(rivers, 1, "B", 2000, Quantity.TRAIT)).isCloseTo(95, within(1e-9));
  }
}
