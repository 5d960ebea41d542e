package org.redd.view.recording;

import java.util.ArrayList;
import java.util.List;
import org.redd.text.Numbers;

/** What the window says about the thing that was clicked. */
public record Details(List<Section> sections) {
  public record Section(String heading, List<String> lines) {}

  /** What to do, and what to bear in mind. */
  public static Details welcome(ViewSpec showing) {
    List<Section> sections = new ArrayList<>();
    sections.add(new Section("Click a fish or a beach", showing.guide()));
    if (!showing.synopsis().caveats().isEmpty()) {
      sections.add(new Section("Bear in mind", showing.synopsis().caveats()));
    }
    return new Details(sections);
  }

  /** A beach as it stands on a day. */
  public static Details beach(WatchedTrial trial, int beach, int day) {
    ViewSpec showing = trial.showing();
    int year = showing.calendar().year(day);
    List<String> seasons =
        trial.seasons().spawning(beach, day).stream().map(Details::season).toList();
    return new Details(
        List.of(
            new Section(
                showing.beachName(beach),
                List.of(
                    showing.beaches().isEmpty()
                        ? "This scenario does not tell its beaches apart."
                        : "State in %s: %s".formatted(year, showing.beachState(beach, year)))),
            new Section("Spawners", seasons.isEmpty() ? List.of("No season yet.") : seasons)));
  }

  private static String season(SeasonTotals.BeachSpawners season) {
    return "%s: %s, with %s females%s%s"
        .formatted(
            season.year(),
            Numbers.readable(season.spawners()),
            Numbers.readable(season.females()),
            Double.isNaN(season.room()) ? "" : " and room for " + Numbers.readable(season.room()),
            season.redds() > 0 ? "; " + season.reddsInWords() : "");
  }
}
