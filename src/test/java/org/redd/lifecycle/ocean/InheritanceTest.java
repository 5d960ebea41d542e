package org.redd.lifecycle.ocean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.redd.agent.Agents;
import org.redd.population.Body;
import org.redd.population.Body.Milestone;
import org.redd.scenario.read.Scenario;

class InheritanceTest {
  private static final String[] TWO_GENERATIONS = {
    Agents.TIMING,
    "agents.timing.heritability=0.5",
    "agents.length={'byAge':{'5':500},'sd':30,'heritability':0.22,'fecundityExponent':0}",
    "ocean.maturity={'5':1}",
    "years.last=2005",
    "spawning.eggsPerFemale=100"
  };

  @Test
  void theSlopeOfOffspringOnMidParentIsTheHeritability() {
    List<Body> adults = Agents.adults(Agents.run(4000, 4000, with("smoltSurvival=0.6")), 1);
    assertSlope(adults, adult -> adult.traits().runDay(), 0.5);
    assertSlope(adults, adult -> adult.traits().length(), 0.22);
  }

  /** A fishery takes the whole early half, so S is about 15 × √(2 / π) = 12 days. */
  @Test
  void theResponseToSelectionIsTheHeritabilityTimesS() {
    List<Body> adults =
        Agents.adults(
            Agents.run(
                4000,
                4000,
                with(
                    "smoltSurvival=0.9",
                    "exploitation=1",
                    "fisheries.coastal.open={'from':1,'to':220}")),
            1);
    List<Body> parents =
        Agents.those(
            adults, adult -> adult.fish().parents() == null && adult.reached(Milestone.BEACH));
    double selection = Agents.of(parents, adult -> adult.traits().runDay()).getMean() - 220;
    assertThat(selection).isCloseTo(12.3, within(0.6));
    // Sibs are alike, so the standard error is 0.3 days.
    assertThat(Agents.of(young(adults), adult -> adult.traits().runDay()).getMean() - 220)
        .isCloseTo(0.5 * selection, within(1.2));
  }

  /** One pair founds the stock, so its grandchildren are the young of full sibs, with F = 1/4. */
  @Test
  void inbredParentsGiveLessVariedYoung() {
    Scenario scenario =
        Agents.run(
            1,
            1,
            with(
                "years.last=2015",
                "genetics={}",
                "smoltSurvival=1",
                "eggSurvival=1",
                "fryToSmolt=1",
                "ocean.yearlySurvival=1",
                "spawning.eggsPerFemale=28"));
    List<Body> adults = Agents.adults(scenario, 1);
    Map<Long, Body> byId = byId(adults);
    ToDoubleFunction<Body> value = adult -> adult.traits().breedingValues().runDay();
    ToDoubleFunction<Body> squared =
        child -> Math.pow(value.applyAsDouble(child) - midParent(child, byId, value), 2);
    Agents.assertMean(
        Agents.of(Agents.those(adults, adult -> adult.fish().broodYear() == 2010), squared),
        0.5 * 225 / 2 * 0.75);
  }

  private static void assertSlope(List<Body> adults, ToDoubleFunction<Body> trait, double slope) {
    Map<Long, Body> byId = byId(adults);
    SimpleRegression line = new SimpleRegression();
    young(adults)
        .forEach(child -> line.addData(midParent(child, byId, trait), trait.applyAsDouble(child)));
    assertThat(line.getSlopeStdErr()).isLessThan(0.025);
    assertThat(line.getSlope()).isCloseTo(slope, within(4 * line.getSlopeStdErr()));
  }

  private static double midParent(Body child, Map<Long, Body> byId, ToDoubleFunction<Body> trait) {
    return (trait.applyAsDouble(byId.get(child.fish().parents().mother()))
            + trait.applyAsDouble(byId.get(child.fish().parents().father())))
        / 2;
  }

  private static Map<Long, Body> byId(List<Body> adults) {
    return adults.stream().collect(Collectors.toMap(adult -> adult.fish().id(), adult -> adult));
  }

  private static List<Body> young(List<Body> adults) {
    return Agents.those(adults, adult -> adult.fish().parents() != null);
  }

  private static String[] with(String... more) {
    return Stream.concat(Stream.of(TWO_GENERATIONS), Stream.of(more)).toArray(String[]::new);
  }
}
