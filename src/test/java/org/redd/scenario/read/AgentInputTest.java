package org.redd.scenario.read;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.scenario.agent.DailyValue;
import org.redd.text.BadInputException;

class AgentInputTest {
  @TempDir Path folder;

  private static Scenario agents(String settings) {
    return Scenarios.of("sakinaw-agents", settings.split(" "));
  }

  private static int opening(Scenario scenario) {
    return requireNonNull(scenario.model().fisheries().get("coastal").open()).from();
  }

  private static DailyValue river(Scenario scenario) {
    return requireNonNull(scenario.model().stocks().get("Sakinaw").agents().water().river());
  }

  /** A logger that reads 12 in 2005 and something else in 2006, in some months of each. */
  private Scenario logged(String water, int firstMonth, int lastMonth, double in2006) {
    String rows =
        LocalDate.of(2005, 1, 1)
            .datesUntil(LocalDate.of(2007, 1, 1))
            .filter(date -> date.getMonthValue() >= firstMonth && date.getMonthValue() <= lastMonth)
            .map(date -> date + "," + (date.getYear() == 2005 ? 12 : in2006) + "\n")
            .collect(Collectors.joining());
    Scenarios.write(folder, "log.csv", "date,t\n" + rows);
    return ScenarioReader.read(
        Scenarios.write(
            folder,
            "own.json",
            "{'formatVersion':1,'extend':'sakinaw-agents','stocks':{'Sakinaw':{'agents':{'water':{'%s':{'table':'log.csv','column':'t'}}}}}}"
                .formatted(water)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"196", "07-15", "7-15", "15 July", "July 15", "15th jul", "2004-07-15"})
  void aDayMayBeADateInALeverOrAKey(String day) {
    assertThat(opening(Scenarios.of("sakinaw-agents", "fishingFrom=" + day))).isEqualTo(196);
    assertThat(opening(Scenarios.of("sakinaw-agents", "fisheries.coastal.open.from=" + day)))
        .isEqualTo(196);
  }

  @Test
  void aDayMayStillBeArithmetic() {
    for (String sum : new String[] {"200 - 2 * 2", "min(196, 200)", "$fishingFrom + 14"}) {
      Scenario scenario =
          Scenarios.of(
              "sakinaw-agents", "fishingFrom=1 July", "fisheries.coastal.open.from=" + sum);
      assertThat(opening(scenario)).isEqualTo(196);
    }
  }

  @Test
  void aSweepStepsThroughDates() {
    Scenario sweep = Scenarios.of("sakinaw-agents").varying("fishingFrom", "06-24:07-10:7,08-01");
    assertThat(sweep.study().axes().get(0).labels())
        .containsExactly("24 June", "1 July", "8 July", "08-01");
    assertThat(opening(sweep.cell(sweep.study(), 1))).isEqualTo(182);
  }

  @Test
  void aTableKeepsTheLeversOfTheWaterThatItReplacesAndTravelsWithTheScenario() throws IOException {
    Scenario scenario = logged("river", 1, 12, 14).with("warming", "2");
    Files.delete(folder.resolve("log.csv"));
    Path saved = Files.writeString(folder.resolve("saved.json"), scenario.toJson().toString());
    DailyValue river = river(ScenarioReader.read(saved.toString()));
    assertThat(river.trend()).isEqualTo(2);
    assertThat(new double[] {river.on(2005, 200), river.on(2006, 200), river.on(2007, 200)})
        .containsExactly(12, 14, 13);
    assertThat(scenario.cautions())
        .singleElement()
        .asString()
        .contains(
            "runs from 1 January 2005 to 31 December 2006", "add chance to the measured days");
  }

  @Test
  void aTableIsJudgedAgainstTheCurveThatItJoins() throws IOException {
    DailyValue curve = river(ScenarioReader.read("sakinaw-agents"));
    Scenario logged = logged("river", 1, 12, 14);
    assertThat(river(logged).referenceOn(2006, 200)).isEqualTo(curve.on(2006, 200));
    assertThat(river(logged.with("agents.water.river.byMonth", "null")).referenceOn(2006, 200))
        .isEqualTo(14);
  }

  @Test
  void aTableMayLackOnlyTheDaysThatNoFishNeed() {
    assertThat(logged("river", 4, 11, 14).cautions())
        .singleElement()
        .asString()
        .contains("No year covers 1 December to 31 March");
    assertThatThrownBy(() -> logged("river", 7, 11, 14).model())
        .hasMessageContaining(
            "log.csv has no value from 1 December to 30 June in any year, and adults may be in the river");
    assertThatThrownBy(() -> logged("gravel", 4, 12, 14).model())
        .hasMessageContaining("1 January to 31 March in any year, and eggs are in the gravel");
  }

  @Test
  void aTableInFahrenheitOrWithAMissingCodeIsRefusedByRow() {
    assertThatThrownBy(() -> logged("river", 1, 12, 68).model())
        .hasMessageContainingAll("log.csv, row 367", "(°F - 32) / 1.8 gives 20.");
    assertThatThrownBy(() -> logged("river", 1, 12, -99).model())
        .hasMessageContaining("stands for a missing value");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          fishingFrom=08-01 fishingTo=07-15|closes on day 196 (15 July), before it opens on day 213 (1 August)
          fishingFrom=15-07|"15-07" is not a date. Write one like 07-15 (month first)
          fishingFrom=02-30|"02-30" is not a date
          agents.timing.run.day=15/7|"15/7" is not a date
          spawningSd=01-15|"01-15" is not a number
          agents.timing.spawning.day=01-15|before they pass the fishery
          agents.water.lake.byMonth=45|If it is in °F, convert it
          agents.water.lake.byMonth=[4,5]|give 12 values or one, not 2
          agents.water.lake.byMonth=null|give "byMonth", or a "table"
          agents.water.lake.column=t|need a "table"
          agents.water.flow=null|agents.water.flow. Add that
          agents.length.byAge={'4':450}|fish mature at age 5. Add its length
          agents.length.byAge.4=45|For 45 cm, write 450.
          agents.mates.lengthExponent=0 agents.length=null fisheries.coastal.selectivity={'length50':450,'length95':500}|and agents.length in every stock
          resolution=individual|the individual resolution cannot carry timing, waiting
          resolution=cohort agents=null|a season needs the agent resolution
          resolution=cohort agents=null fisheries.coastal.open=null fisheries.coastal.selectivity={'length50':450,'length95':500}|selection by length needs the agent resolution
          """)
  void aMistakeIsRefusedWithItsMend(String settings, String message) {
    assertThatThrownBy(
            () -> {
              Scenario scenario = agents(settings);
              Scenarios.simulation(scenario, scenario.model().resolution());
            })
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          fishingTo=03-01|open is from 1 January to 1 March, but 99% of the run passes
          agents.incubation=null|water.gravel has no effect: it acts on fish only through "incubation"
          agents.timing.run.sd=0|timing.heritability has no effect: every fish has the same run day
          agents.length.sd=0|length.heritability has no effect
          agents.water.river.daySd=0|river.autocorrelation has no effect
          spawningSd=60|timing.spawning puts 10% of the fish before 3 April or after 30 January
          agents.timing.shift=-110.5|timing.run puts 50% of the fish
          spawning.preSpawnMortality=0|heat is scaled down to kill no more than spawning.preSpawnMortality, 0,
          agents.heat.above=0|an average fish gathers 772 degree-days. So warmer water may add few deaths
          agents.waiting.flow=2000|next to no adults get up the river
          """)
  void whatCannotActIsNamed(String settings, String caution) {
    assertThat(agents(settings).cautions()).anyMatch(text -> text.contains(caution));
  }
}
