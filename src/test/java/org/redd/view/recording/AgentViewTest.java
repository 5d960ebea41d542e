package org.redd.view.recording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.redd.population.Body;
import org.redd.population.Body.Milestone;
import org.redd.population.Stage;
import org.redd.text.Numbers;
import org.redd.view.map.Geography;
import org.redd.view.map.Picture;
import org.redd.view.map.Spot;

/** Agents are drawn where and when a run with no view has them. */
class AgentViewTest {
  static final ViewSpec AGENTS = ViewSpecs.of("sakinaw-agents", "years.last=2005", "capacity=100");
  private static final int YEAR = 2005;
  private static final WatchedTrial WATCHED = ViewSpecs.watched(AGENTS);
  private static final List<Body> ADULTS = new ArrayList<>();
  private static final List<Double> FLOWS = new ArrayList<>();

  static {
    AGENTS
        .simulation()
        .run(
            ViewSpecs.TRIAL,
            (state, year) -> {
              if (year == YEAR) {
                ADULTS.addAll(AGENTS.population(state).adults().all());
                FLOWS.add(AGENTS.adultProcesses(state).orElseThrow().water().flow().on(YEAR, 220));
              }
            });
  }

  @Test
  void anAdultIsAtEachPlaceOnItsOwnDay() {
    Geography places = WATCHED.places();
    Spot mouth = places.outlet().get(places.outlet().size() - 1);
    Map<Long, Track> tracks =
        WATCHED.film().tracks().stream()
            .filter(track -> track.stage() == Stage.RETURNING)
            .collect(Collectors.toMap(track -> track.fish().id(), track -> track));
    int waited = 0;
    int spawned = 0;
    for (Body adult : ADULTS) {
      Track track = tracks.get(adult.fish().id());
      if (track == null || adult.reached(Milestone.HATCHERY) || !adult.reached(Milestone.FISHERY)) {
        continue;
      }
      assertThat(track.until()).isEqualTo(time(adult.day(Milestone.END)));
      assertThat(at(track, adult.day(Milestone.FISHERY)).distance(places.fishery()))
          .isLessThan(Picture.FISHERY_RADIUS + 10);
      for (int day = adult.day(Milestone.MOUTH); day < adult.day(Milestone.RIVER); day++) {
        assertThat(at(track, day).distance(mouth)).isLessThan(70);
        waited++;
      }
      if (adult.reached(Milestone.LAKE)) {
        assertThat(places.lake().holds(at(track, adult.day(Milestone.LAKE) + 1))).isTrue();
      }
      if (adult.redd() != null) {
        Spot beach = places.beaches().get(adult.redd().beach());
        assertThat(at(track, adult.redd().day()).distance(beach)).isLessThan(90);
        spawned++;
      }
    }
    assertThat(waited).isPositive();
    assertThat(spawned).isPositive();
  }

  @Test
  void aCloseUpHasItsBeachsReddsAndAdults() {
    int day = time(325);
    List<Body> mothers =
        ADULTS.stream()
            .filter(a -> a.redd() != null && a.redd().beach() == 0 && a.redd().day() <= 325)
            .toList();
    long dugUp =
        mothers.stream()
            .filter(a -> a.redd().dugUpDay() != Body.NEVER && a.redd().dugUpDay() <= 325)
            .count();
    long adults =
        ADULTS.stream()
            .filter(
                a ->
                    a.reached(Milestone.BEACH)
                        && a.day(Milestone.BEACH) <= 325
                        && a.day(Milestone.END) > 325)
            .count();
    Recording closeUp = WATCHED.closeUps().get(0);

    assertThat(dugUp).isPositive();
    assertThat(closeUp.marksOn(day))
        .filteredOn(mark -> mark instanceof Mark.Disc disc && disc.fill().equals(Palette.ROE))
        .hasSameSizeAs(mothers);
    assertThat(ViewSpecs.words(closeUp, day))
        .anyMatch(words -> words.endsWith(mothers.size() + " redds, " + dugUp + " dug up"));
    assertThat(WATCHED.closeUps().stream().mapToLong(each -> each.fishOn(day).size()).sum())
        .isEqualTo(adults);
  }

  @Test
  void theDaysFlowIsTheModels() {
    assertThat(ViewSpecs.words(WATCHED.film(), time(220)))
        .contains("8 August 2005", String.format(Locale.ROOT, "%.2f m³/s", FLOWS.get(0)));
  }

  @Test
  void aMothersLifeHasHerLengthHeatAndMate() {
    Body mother = ADULTS.stream().filter(adult -> adult.redd() != null).findFirst().orElseThrow();

    assertThat(Biography.of(AGENTS, mother.fish()).sections().get(0).lines())
        .contains(
            "Length as an adult: " + Math.round(mother.traits().length()) + " mm",
            "Heat in fresh water: " + Math.round(mother.degreeDays()) + " degree-days",
            "Mate: fish " + Numbers.readable((double) mother.mate().fish().id()),
            AGENTS.calendar().date(time(mother.day(Milestone.LAKE))) + ": entered lake");
  }

  private static int time(int dayOfYear) {
    return AGENTS.calendar().newYear(YEAR) + dayOfYear - 1;
  }

  private static Spot at(Track track, int dayOfYear) {
    return track.pose(time(dayOfYear)).spot();
  }
}
