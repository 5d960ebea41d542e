package org.redd.lifecycle.hatchery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.redd.Scenarios;
import org.redd.agent.Agents;
import org.redd.experiment.run.RunResult;
import org.redd.population.Body;
import org.redd.population.Body.Milestone;
import org.redd.population.Fate;
import org.redd.population.Ledger.Column;
import org.redd.population.Stage;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.stock.Resolution;
import org.redd.simulation.Invariants;
import org.redd.simulation.Simulation;
import org.redd.text.BadInputException;

/**
 * One run of N = 200 natural and H = 400 hatchery adults, worked by hand. The release target needs
 * 4,000 / (100 x 0.8) = 50 females, so B = 100. With m = 0.75 and q = 0.5, 150 marked and 50
 * unmarked fish swim into the hatchery, and U = 250.
 */
class ManagedHatcheryTest {
  private static final Scenario RUN =
      Scenarios.of(
          "sakinaw",
          "years.last=2002",
          "metrics={}",
          "stocking=null",
          "exploitation=0",
          "outletSurvival=1",
          "capacity=1e9",
          "spawning.countedAt=beach",
          "spawning.preSpawnMortality=0",
          "spawning.eggsPerFemale=10",
          "initial={'wild':{'females':{'5':100}},'hatchery':{'females':{'5':200}}}",
          "hatchery={'eggsPerFemale':100,'eggSurvival':0.8,'releaseTarget':{'smolts':4000}}",
          "broodstock={'share':0.7,'pnobTarget':0.5,'clipped':'toFill','hatcheryReturn':0.5}",
          "markRate=0.75",
          "weirRemoval=0.4");

  /** p = 50 / 250, so 40 of the brood are natural. HOS = 200 (1 - 0.4 x 0.75) = 140, 90 marked. */
  @ParameterizedTest
  @CsvSource({
    "EXPECTED,false,1,1e-9",
    "COHORT,false,50,0.05",
    "INDIVIDUAL,false,30,0.06",
    "AGENT,false,30,0.06",
    "AGENT,true,30,0.06"
  })
  void everyResolutionTakesAndRemovesByMarks(
      Resolution resolution, boolean timing, int trials, double error) {
    Scenario scenario = timing ? Scenarios.with(RUN, Agents.TIMING) : RUN;
    RunResult result = Scenarios.run(scenario, resolution, trials);
    assertNear(result, "broodstock", 100, 1e-9);
    assertNear(result, "pNOB", 0.4, error);
    assertNear(result, "naturalOriginSpawners", 160, error);
    assertNear(result, "hatcherySpawners", 140, error);
    assertNear(result, "pHOS", 140 / 300.0, error);
    assertNear(result, "apparentPHOS", 90 / 300.0, error);
    assertNear(result, "weirRemovals", 60, error);
    assertNear(result, "hatcherySurplus", 140, error);
    assertThat(mean(result, "releases", 2)).isCloseTo(4000, within(4000 * error));
    assertThat(mean(result, "releaseTargetMissed", 1)).isZero();
    assertThat(mean(result, "pnobTargetMissed", 0)).isZero();
    Invariants.assertLedgerHolds(Scenarios.simulation(scenario, resolution));
  }

  @ParameterizedTest
  @CsvSource({
    // The cap binds: p = 0.1 takes 20 natural and 5 unmarked hatchery fish.
    "broodstock.share=0.1,100,0.2,140,0,1",
    // U = 400, p = 0.125, and there are no marked fish to fill the brood or to remove.
    "markRate=0,50,0.5,200,1,0",
    "markRate=1,100,0.5,120,0,0",
    // U = 200 + 5, and 15 marked fish are all that can fill.
    "broodstock.hatcheryReturn=0.05,65,0.750469043,266,1,0",
    // All are within reach at the fence: U = 300, and 250 marked fish go on to the weir.
    "broodstock.hatcheryReturn=null,100,0.333333333,233.333333333,0,0",
    "broodstock.limit=60,60,0.4,140,1,0"
  })
  void capsAndShortagesBindAsWorkedByHand(
      String setting, double brood, double pnob, double hos, int tooFew, int tooFewUnmarked) {
    RunResult result = Scenarios.run(Scenarios.with(RUN, setting), Resolution.EXPECTED, 1);
    assertNear(result, "broodstock", brood, 1e-8);
    assertNear(result, "pNOB", pnob, 1e-8);
    assertNear(result, "hatcherySpawners", hos, 1e-8);
    assertThat(mean(result, "releases", 2)).isCloseTo(40 * brood, within(1e-6));
    assertThat(mean(result, "releaseTargetMissed", 1)).isEqualTo(tooFew);
    assertThat(mean(result, "pnobTargetMissed", 0)).isEqualTo(tooFewUnmarked);
  }

  @Test
  void phosIsReadPastTheWeirWhereverSpawnersAreCounted() {
    RunResult result =
        Scenarios.run(Scenarios.with(RUN, "spawning.countedAt=escapement"), Resolution.EXPECTED, 1);
    assertNear(result, "spawners", 600, 1e-9);
    assertNear(result, "pHOS", 140 / 300.0, 1e-9);
    assertNear(result, "apparentPHOS", 90 / 300.0, 1e-9);
  }

  /** 100 marked strays pass the hatchery by, and the weir lets 60 through. */
  @Test
  void straysMeetTheWeirButDoNotHomeToTheHatchery() {
    RunResult result =
        Scenarios.run(
            Scenarios.with(RUN, "straying={'Sakinaw':{'fromOutside':100}}"),
            Resolution.EXPECTED,
            1);
    assertNear(result, "hatcherySurplus", 140, 1e-9);
    assertNear(result, "hatcherySpawners", 200, 1e-9);
  }

  @Test
  void withNoReleasesThereIsNoBroodAndNoMissedTarget() {
    RunResult result =
        Scenarios.run(
            Scenarios.with(RUN, "hatchery.releaseTarget.smolts=0"), Resolution.EXPECTED, 1);
    assertThat(mean(result, "broodstock", 0)).isZero();
    assertNear(result, "hatcherySurplus", 200, 1e-9);
    assertThat(hatcheryLines(result)).isEmpty();
  }

  @Test
  void aNoteSaysHowOftenATargetWasMissed() {
    // No adults come in the second and third years, so the second of two springs has no fry.
    assertThat(hatcheryLines(Scenarios.run(RUN, Resolution.EXPECTED, 1)))
        .satisfiesExactlyInAnyOrder(
            line -> assertThat(line).endsWith("release target in 50.0% of years."),
            line -> assertThat(line).endsWith("pNOB target in 66.7% of years."));
  }

  /** (1,000 + (500 + 900 / 0.9) / 0.5) / (100 x 0.8) = 50 females. */
  @Test
  void aTargetOfFryAndSmoltsAllowsForEachLoss() {
    Simulation simulation =
        Scenarios.simulation(
            Scenarios.with(
                RUN,
                "hatchery={'eggsPerFemale':100,'eggSurvival':0.8,'feedingSurvival':0.5,'rearingSurvival':0.9,"
                    + "'releaseSurvival':{'unfedFry':0.1,'fedFry':0.2},"
                    + "'releaseTarget':{'unfedFry':1000,'fedFry':500,'smolts':900}}"),
            Resolution.EXPECTED);
    assertThat(added(simulation, Stage.HATCHERY_EGG, 2000)).isCloseTo(5000, within(1e-6));
    assertThat(added(simulation, Stage.UNFED_FRY, 2001)).isCloseTo(1000, within(1e-6));
    assertThat(added(simulation, Stage.FED_FRY, 2001)).isCloseTo(500, within(1e-6));
    assertThat(added(simulation, Stage.RELEASED_SMOLT, 2002)).isCloseTo(900, within(1e-6));
  }

  @Test
  void wholeFishAreRoundedUpAndTheExtraFryCulled() {
    RunResult result =
        Scenarios.run(
            Scenarios.with(RUN, "hatchery.releaseTarget.smolts=90"), Resolution.COHORT, 20);
    assertThat(mean(result, "broodstock", 0)).isEqualTo(4);
    assertThat(mean(result, "releases", 2)).isEqualTo(90);
  }

  @Test
  void releasedFishAreMarkedAtTheRateOfTheirYearOfEntry() {
    RunResult result =
        Scenarios.run(
            Scenarios.with(
                RUN,
                "years.last=2004",
                "weirRemoval=0",
                "markRate={'byYear':{'2002':0.3},'otherwise':1}"),
            Resolution.EXPECTED,
            1);
    assertThat(mean(result, "markedSpawners", 4) / mean(result, "hatcherySpawners", 4))
        .isCloseTo(0.3, within(1e-9));
  }

  @Test
  void theWeirRemovesAnAgentOnTheDayItComes() {
    List<Body> removed =
        Agents.those(
            Agents.adults(Scenarios.with(RUN, "years.last=2000", Agents.TIMING), 1),
            adult -> new Body.End(Stage.HOLDING, Fate.REMOVED, null).equals(adult.end()));
    assertThat(removed)
        .hasSizeBetween(40, 80)
        .allMatch(adult -> adult.day(Milestone.END) == adult.day(Milestone.LAKE));
  }

  @ParameterizedTest
  @CsvSource({
    "hatchery.eggSurvival=0,no brood can meet",
    "broodstock=null,cannot be met",
    "broodstock.clipped=never,toFill",
    "hatchery.fryCapacity=10,give either",
    "hatchery.releaseTarget.fedFry=10,releaseSurvival.fedFry",
    "hatchery=null,is missing"
  })
  void anImpossibleProgrammeIsRefused(String setting, String message) {
    assertThatThrownBy(() -> Scenarios.with(RUN, setting).model())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private static List<String> hatcheryLines(RunResult result) {
    return result.run().synopsis().caveats().stream()
        .filter(line -> line.startsWith("The hatchery"))
        .toList();
  }

  private static double added(Simulation simulation, Stage stage, int year) {
    return Scenarios.byYear(simulation, 1, stage, Column.ADDED).get(year);
  }

  private static void assertNear(RunResult result, String quantity, double value, double error) {
    assertThat(mean(result, quantity, 0)).as(quantity).isCloseTo(value, within(value * error));
  }

  private static double mean(RunResult result, String quantity, int yearsOn) {
    return result.units().get(0).series().stream()
        .filter(series -> series.quantity().equals(quantity))
        .findFirst()
        .orElseThrow()
        .bands()
        .get(yearsOn)
        .mean();
  }
}
