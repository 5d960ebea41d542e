package org.redd.view.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.redd.lifecycle.Phase;
import org.redd.population.Fish;
import org.redd.population.Stage;
import org.redd.scenario.stock.StockType;
import org.redd.simulation.Simulation;
import org.redd.text.Numbers;
import org.redd.view.map.Assets;
import org.redd.view.map.Geography;
import org.redd.view.map.Spot;

/** The picture must be true: the same trial as a headless run, and only its real fish. */
class WatchedTrialTest {
  private static final ViewSpec BEACHES =
      ViewSpecs.of("sakinaw-beaches", "beaches.Haskins.state=closed");
  private static final WatchedTrial WATCHED = ViewSpecs.watched(BEACHES);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sakinaw",
        "sakinaw-beaches",
        "cultus-beaches",
        "cultus-predators",
        "sakinaw-agents"
      })
  void aWatchedTrialHasTheLedgerOfTheSameTrialRunHeadless(String name) {
    ViewSpec showing = name.endsWith("agents") ? AgentViewTest.AGENTS : ViewSpecs.of(name);
    List<List<Double>> headless = new ArrayList<>();
    List<List<Double>> watched = new ArrayList<>();
    showing
        .simulation()
        .run(ViewSpecs.TRIAL, (state, year) -> headless.add(ViewSpecs.ledger(showing, state)));
    WatchedTrial trial =
        new WatchedTrial(showing, (state, year) -> watched.add(ViewSpecs.ledger(showing, state)));
    trial.advanceTo(showing.lastDay());

    assertThat(watched).hasSize(showing.years().length()).isEqualTo(headless);
    assertThat(trial.yearsBy(showing.lastDay())).hasSize(showing.years().length());
  }

  @Test
  void theFishDrawnAreTheStatedSampleOfThoseAliveAndTheCountsAreOfAll() {
    Simulation simulation = BEACHES.simulation();
    simulation.prepare(ViewSpecs.TRIAL, (state, year) -> {});
    simulation.start();
    int sampled = 0;
    while (simulation.schedule.step(simulation)) {
      int day = (int) simulation.schedule.getTime();
      DrawnCounts census =
          new DrawnCounts(BEACHES.population(simulation), WATCHED.survey(), simulation.year());
      List<Fish> alive = new ArrayList<>();
      for (Stage stage : Stage.ALL) {
        StageClass group = StageClass.of(stage);
        if (day >= BEACHES.firstDay() && group.isDrawn() && census.fish(group) > 0) {
          long n = census.oneIn(group);
          BEACHES.population(simulation).in(stage).forEach(shoal -> alive.addAll(shoal.sample(n)));
          sampled += n > 1 ? 1 : 0;
          assertThat(ViewSpecs.words(WATCHED.film(), day))
              .contains(
                  Numbers.readable(census.fish(group)),
                  n == 1 ? "all" : "1 in " + Numbers.readable((double) n));
        }
      }
      assertThat(WATCHED.film().fishOn(day).stream().map(Track::fish).collect(Collectors.toSet()))
          .isEqualTo(new HashSet<>(alive));
    }
    assertThat(sampled).isPositive();
  }

  @Test
  void spawnersGatherAtTheirOwnBeachAndNoneAtAClosedOne() {
    int day = BEACHES.calendar().day(2016, Phase.SPAWNING) - 1;
    List<Spot> beaches = WATCHED.places().beaches();
    List<Track> spawners =
        WATCHED.film().fishOn(day).stream().filter(t -> t.stage() == Stage.SPAWNER).toList();

    assertThat(spawners)
        .isNotEmpty()
        .allMatch(track -> track.site().beach() != BEACHES.beaches().indexOf("Haskins"))
        .allMatch(track -> track.pose(day).spot().distance(beaches.get(track.site().beach())) < 90);
    assertThat(ViewSpecs.words(WATCHED.film(), day)).contains("closed");
  }

  @Test
  void wildFishNeverCrossLand() {
    Geography places = WATCHED.places();
    Shape outlet =
        new BasicStroke(34).createStrokedShape(Spot.path(List.of(places.outlet()), false));
    for (int day = BEACHES.firstDay(); day < BEACHES.lastDay(); day += 11) {
      for (Track track : WATCHED.film().fishOn(day)) {
        Spot at = track.pose(day).spot();
        boolean wet =
            track.fish().type() == StockType.HATCHERY
                || List.of(at, at.plus(-4, -4), at.plus(4, 4), at.plus(-4, 4), at.plus(4, -4))
                    .stream()
                    .anyMatch(near -> places.lake().holds(near) || places.sea().holds(near))
                || outlet.contains(at.x(), at.y());
        assertThat(wet).as("%s at %s on day %s", track.stage(), at, day).isTrue();
      }
    }
  }

  @Test
  void aRecoveredCultusIsDrawnWithABoundedNumberOfFish() {
    ViewSpec showing = ViewSpecs.of("cultus", "survivalRegime=good");
    WatchedTrial trial = ViewSpecs.watched(showing);

    assertThat(trial.survey().peak(StageClass.AT_SEA)).isGreaterThan(1e6);
    assertThat(trial.film().tracks())
        .allMatch(track -> track.from() >= showing.firstDay() && track.until() > track.from());
    for (int day = showing.firstDay(); day < showing.lastDay(); day += 20) {
      assertThat(trial.film().fishOn(day)).hasSizeLessThan(1700);
    }
  }

  @Test
  void aFishsLifeAgreesWithItsTrackAndItsMotherSpawnedInItsBroodYear() {
    Track track =
        WATCHED.film().tracks().stream()
            .filter(each -> each.stage() == Stage.SPAWNER && each.fish().parents() != null)
            .findFirst()
            .orElseThrow();
    Fish fish = track.fish();

    assertThat(Biography.of(BEACHES, fish).sections().get(0).lines())
        .anyMatch(
            line -> line.startsWith(BEACHES.calendar().date(track.from()) + ": reached beach"))
        .anyMatch(line -> line.startsWith(BEACHES.calendar().date(track.until()) + ": spawned"));
    Details.Section mother = Biography.of(BEACHES, fish).sections().get(1);
    assertThat(mother.lines().get(0)).contains("female");
    assertThat(mother.lines())
        .contains(
            "15 November %s: spawned and died (%s)"
                .formatted(fish.broodYear(), BEACHES.beachName(fish.natalBeach())));
  }

  @Test
  void theFishHaveTheColoursOfTheReports() {
    String css = Assets.text("report/report.css");
    for (StockType type : StockType.values()) {
      String hue = css.replaceFirst("(?s).*--" + type + ": var\\((.*?)\\).*", "$1");
      assertThat(css).contains(hue + ": " + Glyph.of(type).fill());
    }
  }
}
