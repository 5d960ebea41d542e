package org.redd.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.redd.Scenarios;
import org.redd.cli.CommandRun;
import org.redd.population.Body;
import org.redd.population.Body.Milestone;
import org.redd.population.Ledger.Column;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.scenario.read.Scenario;
import org.redd.simulation.Invariants;
import org.redd.simulation.LifeEvents;
import org.redd.simulation.Simulation;

/** What must hold with any mechanisms on, at any values. */
class AgentInvariantsTest {
  private static final String OFF = "off";

  private static final Scenario SMALL_STOCK =
      Scenarios.of(
          "sakinaw",
          "years.last=2006",
          "spawning.eggsPerFemale=60",
          "eggSurvival=0.5",
          "smoltSurvival=0.3",
          "initial={'wild':{'females':{'1':150,'2':50,'3':20,'4':20,'5':3}}}",
          "stocking.fedFry=100",
          "beaches={'North':{'capacity':6},'South':{'capacity':3},'Dry':{'capacity':0}}",
          Agents.TIMING,
          "agents.water={'river':{'byMonth':18,'daySd':1},'lake':{'byMonth':6},'gravel':{'byMonth':6},'flow':{'byMonth':1,'daySd':1}}",
          "agents.length={'byAge':{'4':450,'5':500},'sd':25,'heritability':0.3}");

  /** In each row the first choice is ordinary, and the rest are extreme or off. */
  private static final List<List<String>> CHOICES =
      List.of(
          row("agents.timing.shift", "0", "-366", "150", "366"),
          row("agents.timing.run.sd", "20", "0", "366"),
          row(
              "agents.timing.spawning",
              "{'day':319,'sd':10}",
              "{'day':220,'sd':0}",
              "{'day':366,'sd':60}"),
          row("agents.timing.daysInRiver", "3", "0", "366"),
          row("agents.timing.heritability", "0.5", "0", "1"),
          row("agents.timing.smolts", "{'day':130,'sd':12}", "{'day':300,'sd':366}", OFF),
          row("agents.water.flow.factor", "1", "0", "100"),
          row("agents.water.gravel.byMonth", "6", "0", "25"),
          row("agents.waiting", "{'flow':0.7}", "{'flow':0}", "{'flow':1000}", OFF),
          row("agents.heat", "{}", "{'onset':0,'lethal':1}", OFF),
          row(
              "agents.mates",
              "{'lengthExponent':2}",
              "{'maleDays':0,'femaleDays':0}",
              "{'maleDays':366,'femaleDays':366,'lengthExponent':10}"),
          row(
              "agents.redds",
              "{'qualitySpread':0.5,'dugUpLoss':0.6}",
              "{'guardDays':366,'daysBeforeMoving':0,'qualitySpread':1}",
              "{'guardDays':0,'sitesTried':1}",
              OFF),
          row("agents.incubation", "{}", "{'a':0}", OFF),
          row(
              "agents.growth",
              "{'mass':6,'atSmolts':100,'halfSmolts':200}",
              "{'mass':5,'atSmolts':0,'halfSmolts':1e4,'heaviest':1000,'survivalExponent':10}",
              OFF),
          row("fisheries.coastal.open", "{'from':200,'to':230}", "{'from':1,'to':1}", OFF),
          row(
              "fisheries.coastal.selectivity",
              "{'length50':450,'length95':480}",
              "{'length50':900,'length95':900.1}",
              OFF),
          row("exploitation", "0.2", "0", "1"),
          row("outletSurvival", "0.8", "0", "1"),
          row("spawning.preSpawnMortality", "0.1", "0", "1"),
          row("spawning.beachChoice", "homing", "bestFirst"),
          row("spawning.extinctionFloor", "0", "30"),
          row("spawning.mating", "{}", "{'femalesPerMale':1,'maleSuccessCv':3,'fecundityCv':1}"),
          row("broodstock", "{'share':0.2,'limit':5,'clipped':'toFill'}", OFF),
          row("genetics", "{'lethalEquivalents':4}", OFF));

  @Provide
  Arbitrary<List<String>> changes() {
    List<Arbitrary<String>> rows =
        CHOICES.stream()
            .map(
                row ->
                    Arbitraries.integers()
                        .between(0, 3 * row.size() - 1)
                        .withDistribution(RandomDistribution.uniform())
                        .withoutEdgeCases()
                        .map(pick -> row.get(pick < row.size() ? pick : 0)))
            .toList();
    return Combinators.combine(rows).as(chosen -> chosen);
  }

  @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
  void theLedgerBalancesAndEveryLifeIsInOrder(@ForAll("changes") List<String> changes) {
    Simulation simulation = Agents.simulation(scenario(changes));
    Invariants.assertLedgerHolds(simulation);
    Invariants.assertLivesHold(simulation);
    List<String> lives = lives(simulation, 1);
    lives(simulation, 2);
    assertThat(lives(simulation, 1)).as("after another trial").isEqualTo(lives);
  }

  @Test
  void resultsDoNotDependOnThreadsOrTracing(@TempDir Path folder) {
    String run = "run sakinaw-agents --trials 6 --set goalYear=2005 --set supplementFry=100";
    Path plain = CommandRun.into(folder.resolve("plain"), run + " --threads 1");
    Path traced =
        CommandRun.into(folder.resolve("traced"), run + " --threads 3 --trace 2 --ledger");
    for (String file : List.of("years.csv", "trials.csv", "summary.csv")) {
      assertThat(traced.resolve(file)).hasSameBinaryContentAs(plain.resolve(file));
    }
  }

  @Test
  void watchingChangesNoLife() {
    Simulation simulation =
        Agents.simulation(scenario(CHOICES.stream().map(row -> row.get(0)).toList()));
    Population population = simulation.populations().get("Sakinaw");
    simulation.run(1, new LifeEvents(event -> event.fish().fish(0)));
    List<String> watched =
        population.adults().all().stream().map(AgentInvariantsTest::life).toList();
    assertThat(lives(simulation, 1)).endsWith(watched.toArray(String[]::new));
    assertThat(watched).isNotEmpty();
  }

  private static List<String> lives(Simulation simulation, int trial) {
    Population population = simulation.populations().get("Sakinaw");
    List<String> lives = new ArrayList<>();
    simulation.run(
        trial,
        (state, year) -> {
          assertThat((double) population.adults().all().size())
              .isEqualTo(population.ledger().total(Stage.RETURNING, Column.ADDED));
          population.adults().all().forEach(adult -> lives.add(life(adult)));
        });
    return lives;
  }

  /** Checks that it has ended and that its days are in order, and puts it in words. */
  private static String life(Body adult) {
    int[] days =
        Stream.of(Milestone.values()).filter(adult::reached).mapToInt(adult::day).toArray();
    assertThat(days).isSorted();
    assertThat(adult.end()).isNotNull();
    return adult.fish() + Arrays.toString(days) + adult.traits() + adult.end() + adult.eggs();
  }

  private static Scenario scenario(List<String> changes) {
    return Scenarios.with(
        SMALL_STOCK,
        changes.stream().filter(change -> !change.endsWith("=" + OFF)).toArray(String[]::new));
  }

  private static List<String> row(String key, String... values) {
    return Stream.of(values).map(value -> key + "=" + value).toList();
  }
}
