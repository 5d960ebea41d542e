package org.redd.scenario.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.redd.Scenarios;

class CautionsTest {
  private static final String EGGS = "'spawning':{'eggsPerFemale':3000,'eggSurvival':0.1}";
  private static final String CURVE =
      "'recruitment':{'curve':'ricker','gives':'smolts','alpha':4,'beta':0.001,'sigma':0.5}";
  private static final String BEACHES = "beaches={'A':{'capacity':9},'B':{'capacity':9}}";

  private static final String HATCHERY =
      "broodstock={'share':0.3,'limit':9} hatchery={'eggsPerFemale':9,'eggSurvival':1,'fryCapacity':9,'releaseSurvival':{'unfedFry':1,'fedFry':1}}";
  private static final String TARGET =
      "broodstock={'share':0.3} hatchery={'eggsPerFemale':9,'eggSurvival':1,'releaseTarget':{'smolts':9}}";
  private static final String SECOND_STOCK =
      "stocks.C={'initial':{'wild':{'females':{'1':9,'2':9,'3':9,'4':9}}},'ocean':{'maturity':{'4':1}},"
          + EGGS
          + "}";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource({
    "org.redd.scenario.read.Catalogue#scenarios",
    "org.redd.scenario.read.Catalogue#studies"
  })
  void nothingBundledHasACaution(String name) {
    Scenario scenario = ScenarioReader.read(name);
    // A cell that is refused has no cautions either, so show that this one is reviewed.
    assertThat(scenario.cell(scenario.study(), 0).review().acting()).isNotEmpty();
    assertThat(scenario.cautions()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          history.spawners.wild={'byYear':{'1990':5,'1995':9}}|stocks.B.history.spawners.wild.byYear has no effect: it is given for 1990-1995, and the run reads it only for 2025-2050. Correct its years
          history.spawners.wild={'table':'old','column':'x'}|wild.table has no effect: it is given for 1990-1991 in column "x" of old
          lake.frySurvival={'table':'old','column':'blank','otherwise':0.2}|column "blank" of old is blank
          lake.frySurvival={'byYear':{'2030':0.1,'2301':0.1},'otherwise':0.2}|frySurvival.byYear.2301 has no effect
          lake.frySurvival={'during':0.1,'from':2040,'to':2030,'otherwise':0.2}|frySurvival.during has no effect: its span runs backwards, from 2040 to 2030
          lake.frySurvival={'during':0.1,'from':2060,'otherwise':0.2}|it is given for 2060 on
          lake.frySurvival={'during':{'byYear':{'2026':0.1},'otherwise':0.1},'from':2040,'otherwise':0.2}|reads it only for 2040-2050
          ocean.smoltSurvival={'distribution':'normal','mean':0.1,'sd':0.01,'knownDeviates':{'2024':1}}|knownDeviates has no effect: it is given for 2024
          stocking.smolts={'byYear':{'2025':100},'otherwise':0}|reads it only for 2026-2050
          catastrophes.slide={'frequency':{'byYear':{'2003':1},'otherwise':0},'severity':{'eggs':1}}|slide.frequency.byYear has no effect
          beaches={'A':{'capacity':9,'changes':{'2060-2070':'closed'}}}|beaches.A.changes has no effect: it is given for 2060-2070
          ocean.relativeSurvival.wild=80|relativeSurvival.wild is 80, but it is a ratio, not a percentage. For 80%, write 0.8.
          ocean.relativeSurvival.wild={'table':'old','column':'x','drawPer':'year'}|wild is 80, but
          ocean.relativeSurvival.wild={'distribution':'normal','mean':0.8,'sd':20}|wild.sd is 20
          beaches={'A':{'capacity':9,'quality':{'during':80,'to':2030,'otherwise':1}}}|A.quality is 80
          beaches={'A':{'capacity':9,'restoredCapacity':150}}|For 150%, write 1.5.
          lake.frySurvival={'distribution':'lognormal','median':0.1,'sigma':60}|sigma is 60, but it is an SD on the log or logit scale
          lake.frySurvival={'distribution':'lognormal','mean':0.1,'cv':60}|cv is 60, but it is the SD over the mean
          lake.frySurvival={'distribution':'normal','mean':0.1,'cv':0.1,'knownDeviates':{'2030':-40}}|knownDeviates.2030 is -40, but it is counted in SDs
          metrics.m={'statistic':'mean','of':'pHOS','target':{'below':50}}|m.target is 50, but it is a proportion
          benchmarks.goal=9 metrics.m={'statistic':'anyYear','when':{'quantity':'run','below':80,'benchmark':'goal'}}|is 80, but it is a multiple
          spawning.straying=0.1|spawning.straying is set, but has no effect: the stock has only one beach
          BEACHES spawning.straying=0.1|only fish that home can stray. Set beachChoice to homing.
          enRouteExposure=0.5|the stock has no en-route loss
          outlet.lowFlow={'chance':0.2}|low flow harms no fish
          outlet.lowFlow={'chance':0} outlet.lowFlow.adultFactor=0.5|the chance of low flow is 0
          catastrophes.c={'frequency':0.1,'severity':{}}|it kills no fish
          catastrophes.c={'frequency':0,'severity':{}} catastrophes.c.severity.eggs=1|its frequency is 0
          catastrophes.c={'frequency':0.1,'severity':{'hatchery':1}}|c.severity.hatchery has no effect: the stock has no "hatchery"
          genetics.recessiveLethalShare=0.2|"lethalEquivalents" is 0
          beaches={'A':{'capacity':9}} beaches.A.degradedQuality=0.5|the beach is never degraded
          ocean.relativeSurvival.hatchery=0.5|the stock has no hatchery fish
          stocking={'fedFry':0,'survival':0.1} stocking.survival=0.2|no fry are stocked
          hatchery={'eggsPerFemale':9,'eggSurvival':1,'fryCapacity':9,'releaseSurvival':{'unfedFry':1,'fedFry':1}}|it gets no eggs
          broodstock={'share':1,'limit':9} hatchery={'eggsPerFemale':9,'eggSurvival':1,'fryCapacity':9,'rearingSurvival':0.5,'releaseSurvival':{'unfedFry':1,'fedFry':1}}|rears no smolts
          HATCHERY broodstock.limit=0 hatchery.eggSurvival=0.5|no broodstock are taken. Raise their "share" and "limit" above 0. The same goes for hatchery.eggSurvival.
          HATCHERY hatchery.fryCapacity=0 hatchery.smoltCapacity=9|it feeds no fry, so it rears no smolts
          TARGET hatchery.releaseSurvival.fedFry=0.5|it releases no fed fry. Add them to "releaseTarget".
          HATCHERY hatchery.captive={'eggs':0,'survival':1,'maturity':{'4':1},'eggsPerFemale':9,'eggSurvival':1} hatchery.captive.renews=true|no eggs are kept captive
          HATCHERY markRate=0 weirRemoval=0.5|no fish have a mark
          HATCHERY SECOND transfers.t={'from':'B','to':'C','fish':'smolts'}|the hatchery of B has no smolts to release
          HATCHERY SECOND transfers.t={'from':'B','to':'C','fish':'eggs','limit':0} transfers.t.share=0.5|no fish are moved
          SECOND straying.B={'to':{'C':0.1}} stocks.C.weirRemoval=0.5|the stock has no hatchery fish
          SECOND straying.B={'hatcheryTo':{'C':0.1}}|the stock has no hatchery fish
          spawning.relativeSuccess=0.5|the stock has no hatchery fish
          genetics.domestication={} genetics.domestication.hatcheryOptimum=50|no fish are spawned in a hatchery
          stages.pond={'of':'fry','productivityFactor':1.5}|every fish survives already
          status.generation=4 status.lower=9 status.upper=20 monitoring.refit={'every':5,'leastBroods':23}|the run completes 22 broods and a fit needs 23
          spawning.preSpawnMortality={'base':0,'stressors':{'heat':2}}|they multiply a rate of 0
          lake.frySurvival={'base':0.1,'stressors':{'silt':8}}|silt is 8, but it is a ratio
          lake.frySurvival={'during':0.2,'from':2020,'otherwise':0.3} lake.frySurvival.otherwise=0.1|every year of the run has a value of its own
          fisheries.f={'harvest':{'rule':'fixedRate','rate':0.1},'forecastError':1.2}|a fixed rate needs no forecast
          fisheries.f={'harvest':{'rule':'fixedRate','rate':0.1}} fisheries.f.takes=catch|the forecast is never wrong
          fisheries.f={'harvest':{'rule':'fixedCatch','catch':9,'lowRate':0.1}}|"lowRun" is 0
          metrics.m={'statistic':'mean','of':'run','on':'groups'}|there are no groups to measure
          metrics.m={'statistic':'anyYear','when':{'quantity':'run','aboveYearsBefore':4,'benchmark':'goal'}}|has no limit to multiply
          lake.frySurvival={'table':'old','column':'x','times':0.01,'drawPer':'year','yearColumn':'x'}|Remove "drawPer"
          years.first=1990 lake.frySurvival={'table':'old','column':'x','times':0.01,'topShare':0.5,'otherwise':0.1}|topShare has no effect: each year takes its own row
          lake.frySurvival={'distribution':'normal','mean':0.1,'sd':0.01,'sharedDeviate':'see'}|no other rate shares "see"
          lake.frySurvival={'distribution':'normal','mean':0.1,'sd':0} lake.frySurvival.autocorrelation=0.5|the rate does not vary
          lake.frySurvival={'during':0.1,'otherwise':0.1} lake.frySurvival.from=2030|the same inside the span and outside it
          lake.frySurvival=0.1 stocks.B.lake={'frySurvival':0.2}|lake.frySurvival is set, but has no effect: stocks.B.lake replaces it
          """)
  void eachIsNamedOnce(String settings, String message) {
    assertThat(cautions(EGGS, settings)).singleElement().asString().contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          recruitment.sigma=60|recruitment.sigma is 60, but it is an SD on the log
          recruitment.alpha=50|For 50 recruits a spawner, write 3.91.
          recruitment.productivity=50|For 50%, write 0.5.
          years.reportFrom=2030 recruitment.productivity={'during':2,'to':2028,'otherwise':1}|it is given for up to 2028, and the run reads it only for 2030-2050
          recruitment.depensationFactor=0.5|the curve has no depensation
          recruitment.sigma=0 recruitment.deviate=1|"sigma" is 0
          recruitment.lastResidual=1|no error carries into the next brood
          recruitment.stepYears=2|nothing takes steps
          recruitment.gives=adults initial.wild.females={'1':0,'2':0,'3':9,'4':9} lake.capacity=5|the curve gives adults
          recruitment.lowAbundance=100|"lowAbundanceFactor" is 1
          recruitment.lowAbundanceFactor=0.5|"lowAbundance" is 0
          recruitment.posterior={'table':'old'}|every parameter is given beside it
          recruitment.gives=adults history.spawners.wild={'byYear':{'2025':9}} initial={} ocean.smoltSurvival=0.1|the curve gives adults
          """)
  void soIsEachOfACurve(String settings, String message) {
    assertThat(cautions(CURVE, settings)).singleElement().asString().contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          history.spawners.wild={'byYear':{'1990':5,'2025':9}}
          ocean.maturity={'4':{'byYear':{'2023':0.5},'otherwise':0.9},'5':1}
          ocean.smoltSurvival={'distribution':'normal','mean':0.1,'sd':0.01,'autocorrelation':0.5,'knownDeviates':{'2024':1}}
          BEACHES spawning.beachChoice=homing spawning.straying=0.1
          HATCHERY SECOND straying.B={'to':{'C':0.1}} stocks.C.weirRemoval=0.5
          HATCHERY broodstock.share=0 broodstock.clipped=toFill hatchery.eggSurvival=0.5
          status.generation=4 status.lower=9 status.upper=20 monitoring.refit={'every':5,'leastBroods':22}
          ocean.relativeSurvival.wild=2
          lake.frySurvival={'during':0.1,'from':2060,'otherwise':0.1}
          lake.frySurvival=0.1 lake.frySurvival=0.2
          """)
  void whatCanActPassesInSilence(String settings) {
    assertThat(cautions(EGGS, settings)).isEmpty();
  }

  @Test
  void aKeyInTheFileIsNamedAndSoIsALeverThatTheFileChanges() {
    assertThat(brook(EGGS.replace("0.1}", "0.1,'straying':0.1}")).cautions())
        .singleElement()
        .asString()
        .startsWith("stocks.B.spawning.straying has no effect");
    String file =
        Scenarios.write(
            folder,
            "mine.json",
            "{'formatVersion':1,'extend':'sakinaw-beaches','levers':{'straying':0.3,'beachChoice':'bestFirst'}}");
    assertThat(ScenarioReader.read(file).cautions())
        .singleElement()
        .asString()
        .startsWith("straying is set, but has no effect on stocks.Sakinaw.spawning.straying: only");
  }

  @Test
  void aVariedLeverNeedActInOnlySomeCells() {
    Scenario strays =
        Scenarios.of("sakinaw-beaches", "beachChoice=bestFirst").varying("straying", "0:0.5:0.01");
    assertThat(strays.cautions()).singleElement().asString().startsWith("straying is varied, but");
    assertThat(strays.varying("beachChoice", "bestFirst,homing").cautions()).isEmpty();
  }

  @Test
  void anAxisHiddenByAnotherIsNamed() {
    Scenario lever = Scenarios.of("sakinaw").varying("exploitation", "0,0.2");
    assertThat(lever.varying("fisheries.coastal.harvest.rate", "0,0.1").cautions())
        .singleElement()
        .asString()
        .contains(
            "exploitation is varied, but has no effect", "a path that is itself set or varied");
    Scenario twice =
        brook(EGGS).varying("lake.capacity", "1,2").varying("stocks.B.lake.capacity", "3,4");
    assertThat(twice.cautions())
        .containsExactly(
            "lake.capacity is varied, but has no effect: stocks.B.lake.capacity replaces it. Keep one of the two.");
  }

  @Test
  void aSlipInAFewCellsOfALargeSweepIsFound() {
    Scenario sweep =
        brook(EGGS)
            .varying("lake.capacity", "1:2000:1")
            .varying("ocean.relativeSurvival.wild", "0.1:1:0.05,80,1.1:2:0.05");
    assertThat(sweep.cautions()).singleElement().asString().contains("wild is 80");
  }

  @Test
  void aSlipInEveryStockIsSaidOnce() {
    assertThat(
            Scenarios.of("fraser", "levers.productivity.range=null", "productivity=50").cautions())
        .singleElement()
        .asString()
        .contains("For 50%, write 0.5. The same goes for", "more.");
  }

  private List<String> cautions(String production, String settings) {
    Scenario scenario = brook(production);
    for (String setting :
        settings
            .replace("BEACHES", BEACHES)
            .replace("HATCHERY", HATCHERY)
            .replace("TARGET", TARGET)
            .replace("SECOND", SECOND_STOCK)
            .split(" ", -1)) {
      String[] halves = setting.split("=", 2);
      scenario = scenario.with(halves[0], halves[1].replace('\'', '"'));
    }
    var unused = scenario.review();
    return scenario.cautions();
  }

  private Scenario brook(String production) {
    return ScenarioReader.read(
        Scenarios.write(
            folder,
            "brook.json",
            """
            {'formatVersion':1,'years':{'first':2025,'last':2050},
             'data':{'old':{'columns':['year','x','blank'],'rows':[[1990,70,''],[1991,80,'']]}},
             'stocks':{'B':{'initial':{'wild':{'females':{'1':9,'2':9,'3':9,'4':9}}},
               'ocean':{'maturity':{'4':1}},%s}}}
            """
                .formatted(production)));
  }
}
