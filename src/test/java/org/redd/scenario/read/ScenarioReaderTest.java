package org.redd.scenario.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.Scenarios;
import org.redd.text.BadInputException;
import org.redd.text.Json;

class ScenarioReaderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'stocks':{'Sakinaw':{'outlet':{'adultSurvivl':0.9}}}|s.json, line 2, at stocks.Sakinaw.outlet: there is no key \"adultSurvivl\" here. Did you mean \"adultSurvival\"?",
        "'levers':{'explotation':0.2}|Did you mean \"exploitation\"?",
        "'levres':{}|Did you mean \"levers\"?",
        "'levers':{'exploitation':15}|line 2, at levers.exploitation: 15 is out of range: it must be from 0 to 1. For 15%, write 0.15.",
        "'levers':{'exploitation':'high'}|\"high\" is not a number",
        "'stocks':{'Sakinaw':{'lake':{'frySurvival':{'mean':15}}}}|at stocks.Sakinaw.lake.frySurvival.mean: 15 is out of range",
        "'stocks':{'Sakinaw':{'lake':{'frySurvival':{'sd':12}}}}|For 12%, write 0.12",
        "'stocks':{'Sakinaw':{'lake':{'frySurvival':{'cv':0.2}}}}|one of \"sd\", \"cv\" and \"sigma\"",
        "'stocks':{'Sakinaw':{'lake':{'frySurvival':{'distribution':'lognorml','mean':0.2,'sd':0}}}}|Did you mean \"lognormal\"?",
        "'stocks':{'Sakinaw':{'lake':{'frySurvival':'$fryToSmlt'}}}|Did you mean \"fryToSmolt\"?",
        "'stocks':{'Sakinaw':{'lake':{'smoltAge':2.5}}}|must be a whole number",
        "'stocks':{'Sakinaw':{'lake':{'smoltAge':4}}}|mature at age 4 but reach the sea at age 4",
        "'stocks':{'Sakinaw':{'initial':{'wild':{'females':{'4':-3}}}}}|females.4: -3 is out of range",
        "'stocks':{'Sakinaw':{'initial':{'wild':{'females':{'9':3}}}}}|no fish lives to age 9",
        "'stocks':{'Sakinaw':{'ocean':{'maturity':{'4':0.95,'5':0.05}}}}|the oldest age, 5, must have 1",
        "'stocks':{'Sakinaw':{'stocking':{'fedFry':{'byYear':{'2002':1,'2000-2003':2}}}}}|2000-2003 and 2002 overlap",
        "'stocks':{'Sakinaw':{'stocking':{'fedFry':'84,000'}}}|\"84,000\" is not a number",
        "'stocks':{'Sakinaw':{'stockng':null}}|Did you mean \"stocking\"?",
        "'stocks':{'Sakinaw':{'ocean':null}}|\"ocean\" is missing",
        "'stocks':{'Sakinaw':{'outlet':{'adultSurvival':{'table':'none.csv','column':'x'}}}}|there is no table",
        "'years':{'last':1990}|2000 to 1990 will not do",
        "'metrics':{'recovery':{'to':2030}}|the simulation runs from 2000 to 2017",
        "'metrics':{'recovery':{'target':{'atLeast':95}}}|For 95%, write 0.95",
        "'fisheries':{'coastal':{'stocks':['Sakinow']}}|Did you mean \"Sakinaw\"?",
        "'trials':5 'title':'x'|line 2, column 12: this is not valid JSON. Add the comma",
        "'trials':5,'trials':6|\"trials\" is given twice",
        "'years':{'first':2000|ends too soon",
        "'title':“x”|straight double quotation marks"
      })
  void aMistakeIsNamedWithItsPlaceAndItsMend(String keys, String message) {
    assertThatThrownBy(() -> extending(keys).model())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void likelySlipsAreAllowedButPointedOut() {
    assertThat(Scenarios.of("sakinaw").cautions()).isEmpty();
    assertThat(Scenarios.of("sakinaw", "smoltSurvival=0.004").synopsis().caveats().get(0))
        .contains("lower the SD");
    assertThat(Scenarios.of("sakinaw", "initial.wild.females={'4':50}").cautions().get(0))
        .contains("no fish aged 1, 2, 3");
  }

  @Test
  void aQuotedNameWithADotCanBeAdded() {
    Scenario scenario =
        ScenarioReader.read("sakinaw-beaches").with("beaches.\"No. 6\"", "{\"capacity\":9}");
    assertThat(scenario.model().stocks().get("Sakinaw").beaches()).hasSize(6).containsKey("No. 6");
  }

  @Test
  void aPathCanPassThroughANameWithADot() {
    Scenario scenario =
        Scenarios.of(
            "sakinaw", "beaches={'St. Mary':{'capacity':9}}", "beaches.St. Mary.capacity=7");
    assertThat(scenario.model().stocks().get("Sakinaw").beaches().get("St. Mary").capacity().text())
        .isEqualTo("7");
  }

  @Test
  void aLoopOfExtendsIsRefused() {
    Scenarios.write(folder, "a.json", "{'formatVersion':1,'extend':'b.json'}");
    String b = Scenarios.write(folder, "b.json", "{'formatVersion':1,'extend':'a.json'}");
    assertThatThrownBy(() -> ScenarioReader.read(b)).hasMessageContaining("loop");
  }

  @Test
  void aNewerFormatIsRefused() {
    String file = Scenarios.write(folder, "a.json", "{'formatVersion':2}");
    assertThatThrownBy(() -> ScenarioReader.read(file))
        .hasMessageContaining("reads format 1, not 2");
  }

  @Test
  void aChangedValueDoesNotInheritACitation() {
    Scenario scenario =
        extending(
                "'stocks':{'Sakinaw':{'spawning':{'eggsPerFemale':3000,'femaleShare':{'value':0.4,'assumed':'a guess'}}}}")
            .with("outletSurvival", "0.8");
    assertThat(source(scenario, "eggsPerFemale")).isEqualTo("no source given");
    assertThat(source(scenario, "femaleShare")).isEqualTo("assumed: a guess");
    assertThat(source(scenario, "adultSurvival")).isEqualTo("set for this run");
    assertThat(source(scenario, "preSpawnMortality")).startsWith("Godbout");
  }

  @Test
  void leversTakePartInArithmeticAndSwitches() {
    Scenario scenario =
        extending(
            """
            'levers':{'flow':{'default':'low','choices':['low','high'],'meaning':'Flow'}}, // a comment
            'stocks':{'Sakinaw':{'outlet':{'adultSurvival':
              {'switch':'$flow','cases':{'low':'($outletSurvival - 0.1) / 2 + -0.1 * 2','high':1,}}}}}""");
    assertThat(scenario.model().stocks().get("Sakinaw").outlet().adultSurvival().text())
        .isEqualTo("0.2");
    assertThat(
            scenario
                .with("flow", "high")
                .model()
                .stocks()
                .get("Sakinaw")
                .outlet()
                .adultSurvival()
                .text())
        .isEqualTo("1");
    assertThatThrownBy(() -> scenario.with("flow", "hihg").model())
        .hasMessageContaining("Did you mean \"high\"?");
  }

  @Test
  void settingALeverThatNothingUsesIsRefused() {
    assertThatThrownBy(
            () -> Scenarios.of("sakinaw", "outlet.adultSurvival=1", "outletSurvival=0.5"))
        .hasMessageContaining("would change nothing");
  }

  @Test
  void aResolvedScenarioReadsBackWithTheSameValuesAndSources() throws IOException {
    Scenario scenario = Scenarios.of("sakinaw-maintenance", "lake.frySurvival.sd=0.01");
    Path file = Files.writeString(folder.resolve("copy.json"), Json.indented(scenario.toJson()));
    assertThat(ScenarioReader.read(file.toString()).synopsis()).isEqualTo(scenario.synopsis());
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void aFileSavedByNotepadReads(String encoding) throws IOException {
    String text =
        (encoding.startsWith("UTF") ? "\uFEFF" : "")
            + "{\"formatVersion\":1,\r\n\"extend\":\"sakinaw\",\"title\":\"Rivière $x\"}";
    Path file = Files.write(folder.resolve("n.json"), text.getBytes(Charset.forName(encoding)));
    assertThat(ScenarioReader.read(file.toString()).model().title()).isEqualTo("Rivière $x");
  }

  private Scenario extending(String keys) {
    return ScenarioReader.read(
        Scenarios.write(folder, "s.json", "{'formatVersion':1,'extend':'sakinaw',\n" + keys + "}"));
  }

  private static String source(Scenario scenario, String key) {
    return scenario.synopsis().assumptions().stream()
        .filter(value -> value.path().endsWith(key))
        .findFirst()
        .orElseThrow()
        .source()
        .text();
  }
}
