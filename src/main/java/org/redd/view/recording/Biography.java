package org.redd.view.recording;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.redd.population.Fish;
import org.redd.simulation.LifeEvents;

/** A fish's life and its parents', found by running its trial again with no display. */
public final class Biography {
  /** One thing that happened to a fish. */
  record Event(Fish fish, int day, String name, String place) {}

  private Biography() {}

  /** The events of some fish, in order of date. */
  static List<Event> events(ViewSpec showing, List<Long> ids) {
    List<Event> events = new ArrayList<>();
    showing
        .simulation()
        .run(
            showing.trial(),
            new LifeEvents(
                event ->
                    ids.forEach(
                        id ->
                            event
                                .fish()
                                .find(id)
                                .map(
                                    fish ->
                                        new Event(
                                            fish,
                                            showing.calendar().day(event.date()),
                                            event.name(),
                                            event.place()))
                                .ifPresent(events::add))));
    return events;
  }

  public static Details of(ViewSpec showing, Fish fish) {
    Fish.Parents parents = fish.parents();
    List<Event> events =
        events(
            showing,
            parents == null
                ? List.of(fish.id())
                : List.of(fish.id(), parents.mother(), parents.father()));
    List<Details.Section> sections = new ArrayList<>();
    sections.add(life(showing, "Fish", fish.id(), events));
    if (parents == null) {
      sections.add(new Details.Section("Parents", List.of("They are not simulated.")));
    } else {
      sections.add(life(showing, "Mother: fish", parents.mother(), events));
      sections.add(life(showing, "Father: fish", parents.father(), events));
    }
    return new Details(sections);
  }

  private static Details.Section life(ViewSpec showing, String who, long id, List<Event> all) {
    List<Event> events = all.stream().filter(event -> event.fish().id() == id).toList();
    List<String> lines = new ArrayList<>();
    events.stream()
        .findFirst()
        .map(Event::fish)
        .ifPresent(
            fish ->
                lines.add(
                    "%s %s, brood of %s"
                        .formatted(Glyph.of(fish.type()).name(), fish.sex(), fish.broodYear())));
    events.forEach(
        event ->
            lines.add(
                showing.calendar().date(event.day())
                    + ": "
                    + words(event)
                    + place(showing, event)));
    return new Details.Section(String.format(Locale.ROOT, "%s %,d", who, id), lines);
  }

  /** A beach's name, or where a life was lost. Other events imply their place. */
  private static String place(ViewSpec showing, Event event) {
    boolean beach = showing.beaches().stream().anyMatch(event.place()::endsWith);
    boolean lost = List.of("died", "removed").contains(event.name());
    return beach || lost ? " (" + event.place() + ")" : "";
  }

  private static String words(Event event) {
    return switch (event.name()) {
      case "present" -> "alive at the start";
      case "recruited" -> "joined the lake's young";
      case "smolted" -> "became a smolt";
      case "escaped" -> "passed the fishery";
      case "spawned" -> "spawned and died";
      case "removed" -> "removed by a limit or an observed count";
      default -> event.name().replace('_', ' ');
    };
  }
}
