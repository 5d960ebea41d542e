package org.redd.view.recording;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.redd.population.Body;
import org.redd.population.Body.Milestone;
import org.redd.population.Fate;
import org.redd.population.Fish;
import org.redd.population.FishGroup;
import org.redd.population.FishListener;
import org.redd.population.Nest;
import org.redd.population.Sex;
import org.redd.population.Stage;
import org.redd.scenario.stock.StockType;
import org.redd.simulation.LifeEvents;
import org.redd.simulation.Simulation;
import org.redd.simulation.TrialObserver;
import org.redd.text.Numbers;

/** The lives of some fish and of their parents, found by running the trial again. */
public final class Biography {
  /** One thing that happened to a fish. */
  private record Event(int day, String words) {}

  /** An agent, with the schedule's time on 1 January of its year. */
  private record Adult(Body body, int newYear) {
    int time(int dayOfYear) {
      return newYear + dayOfYear - 1;
    }
  }

  /** What all the fish of a group share, which narrows the search for one. */
  private record Kind(int broodYear, Sex sex, StockType type, int natalBeach) {
    Kind(Fish fish) {
      this(fish.broodYear(), fish.sex(), fish.type(), fish.natalBeach());
    }
  }

  private final ViewSpec showing;
  private final Map<Long, Fish> fish = new TreeMap<>();
  private final Map<Long, Adult> adults = new HashMap<>();
  private final Map<Long, List<Long>> mates = new HashMap<>();
  private final Map<Long, List<Event>> events = new HashMap<>();

  public Biography(ViewSpec showing, Collection<Fish> wanted) {
    this.showing = showing;
    Set<Long> ids = new HashSet<>();
    for (Fish each : wanted) {
      fish.put(each.id(), each);
      ids.add(each.id());
      ids.addAll(parents(each));
    }
    findAdults(ids);
    Map<Kind, List<Fish>> kinds = new HashMap<>();
    fish.values().forEach(f -> kinds.computeIfAbsent(new Kind(f), k -> new ArrayList<>()).add(f));
    run(new LifeEvents(event -> note(event, kinds)));
  }

  public static Details of(ViewSpec showing, Fish fish) {
    Biography lives = new Biography(showing, List.of(fish));
    List<Details.Section> sections = new ArrayList<>(List.of(lives.section("Fish", fish.id())));
    List<Long> parents = parents(fish);
    if (parents.isEmpty()) {
      sections.add(new Details.Section("Parents", List.of("They are not simulated.")));
    } else {
      sections.add(lives.section("Mother: fish", parents.get(0)));
      sections.add(lives.section("Father: fish", parents.get(1)));
    }
    return new Details(sections);
  }

  /** The mother's id and the father's, or none if they are not simulated. */
  public static List<Long> parents(Fish fish) {
    Fish.Parents parents = fish.parents();
    return parents == null ? List.of() : List.of(parents.mother(), parents.father());
  }

  /** Those asked for and their parents, by id. */
  public Collection<Fish> fish() {
    return fish.values();
  }

  /** What it is, and then its events in order of date. */
  public List<String> life(long id) {
    Fish own = fish.get(id);
    if (own == null) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        "%s %s, brood of %s".formatted(Glyph.of(own.type()).name(), own.sex(), own.broodYear()));
    List<Event> all = new ArrayList<>();
    Adult adult = adults.get(id);
    if (adult != null) {
      lines.addAll(traits(adult.body(), id));
      all.addAll(milestones(adult));
    }
    all.addAll(events.getOrDefault(id, List.of()));
    all.sort(Comparator.comparingInt(Event::day));
    all.forEach(event -> lines.add(showing.calendar().date(event.day()) + ": " + event.words()));
    return lines;
  }

  private Details.Section section(String who, long id) {
    return new Details.Section(who + " " + number(id), life(id));
  }

  /** Parents are known only by id until they are met as spawners. */
  private void findAdults(Set<Long> ids) {
    FishListener spawners =
        new FishListener() {
          @Override
          public void present(FishGroup group, Stage stage) {}

          @Override
          public void arrived(FishGroup group, Stage stage) {}

          @Override
          public void ended(FishGroup group, Stage stage, Fate fate) {
            if (stage.isLast() && group.hasIndividuals()) {
              each(group).filter(f -> ids.contains(f.id())).forEach(f -> fish.put(f.id(), f));
            }
          }
        };
    showing
        .simulation()
        .run(
            showing.trial(),
            showing.watching(spawners, (simulation, year) -> keepAgents(simulation, ids)));
  }

  private void run(LifeEvents listener) {
    Simulation simulation = showing.simulation();
    TrialObserver none = (ended, year) -> {};
    simulation.run(
        showing.trial(),
        showing.watching(listener.watcher(simulation, showing.choices().stock()), none));
  }

  private void keepAgents(Simulation simulation, Set<Long> ids) {
    for (Body body : showing.population(simulation).adults().all()) {
      long id = body.fish().id();
      if (ids.contains(id)) {
        adults.put(id, new Adult(body, showing.calendar().newYear(simulation.year())));
      }
      Body male = body.mate();
      if (male != null) {
        long his = male.fish().id();
        if (ids.contains(id)) {
          mates.put(id, List.of(his));
        }
        if (ids.contains(his)) {
          mates.computeIfAbsent(his, key -> new ArrayList<>()).add(id);
        }
      }
    }
  }

  private void note(LifeEvents.Event event, Map<Kind, List<Fish>> kinds) {
    FishGroup group = event.fish();
    List<Fish> candidates = kinds.getOrDefault(new Kind(group.fish(0)), List.of());
    Stream<Fish> found =
        group.count() < candidates.size()
            ? each(group).filter(member -> fish.containsKey(member.id()))
            : candidates.stream().filter(candidate -> group.find(candidate.id()).isPresent());
    int day = showing.calendar().day(event.date());
    found.forEach(
        member ->
            events
                .computeIfAbsent(member.id(), id -> new ArrayList<>())
                .add(new Event(day, words(event, member.id()) + place(event))));
  }

  private static Stream<Fish> each(FishGroup group) {
    return LongStream.range(0, (long) group.count()).mapToObj(group::fish);
  }

  private List<String> traits(Body body, long id) {
    List<String> lines = new ArrayList<>();
    measure(lines, "Length as an adult: %s mm", body.traits().length());
    measure(lines, "Heat in fresh water: %s degree-days", body.degreeDays());
    measure(lines, "Eggs laid: %s", body.eggs());
    List<String> own = mates.getOrDefault(id, List.of()).stream().map(Biography::number).toList();
    if (!own.isEmpty()) {
      lines.add((own.size() == 1 ? "Mate: fish " : "Mates: fish ") + String.join("; ", own));
    }
    return lines;
  }

  private static void measure(List<String> lines, String label, double value) {
    if (!Double.isNaN(value)) {
      lines.add(label.replace("%s", Numbers.readable((double) Math.round(value))));
    }
  }

  /** What befalls an agent within a stage. */
  private static List<Event> milestones(Adult adult) {
    Body body = adult.body();
    List<Event> list = new ArrayList<>();
    int mouth = body.day(Milestone.MOUTH);
    int up = body.day(Milestone.RIVER);
    if (mouth != Body.NEVER) {
      list.add(new Event(adult.time(mouth), "reached the river's mouth"));
      if (up > mouth && up <= body.day(Milestone.END)) {
        String days = up - mouth == 1 ? "a day" : (up - mouth) + " days";
        list.add(new Event(adult.time(up), "went up, after waiting " + days));
      }
    }
    Nest redd = body.redd();
    if (redd != null && redd.dugUpDay() != Body.NEVER) {
      list.add(new Event(adult.time(redd.dugUpDay()), "her redd was dug up"));
    }
    return list;
  }

  /** A beach's name, or where a life was lost. Other events imply their place. */
  private String place(LifeEvents.Event event) {
    boolean beach = showing.beaches().stream().anyMatch(event.place()::endsWith);
    boolean lost = List.of("died", "died_after_release", "removed").contains(event.name());
    return beach || lost ? " (" + event.place() + ")" : "";
  }

  private String words(LifeEvents.Event event, long id) {
    Adult adult = adults.get(id);
    return switch (event.name()) {
      case "present" -> "alive at the start";
      case "recruited" -> "joined the lake's young";
      case "smolted" -> "became a smolt";
      case "escaped" -> "passed the fishery";
      case "spawned" -> adult == null ? "spawned and died" : afterSpawning(adult);
      case "died" -> adult == null ? "died" : death(adult.body());
      case "removed" -> "removed by a limit, a weir, a hatchery or an observed count";
      case "strayed" -> "strayed to another stock";
      case "transferred" -> "moved to another stock";
      default -> event.name().replace('_', ' ');
    };
  }

  private String afterSpawning(Adult adult) {
    int spawned = adult.body().day(Milestone.SPAWNED);
    return spawned == Body.NEVER || spawned == adult.body().day(Milestone.END)
        ? "spawned and died"
        : "died, after spawning on " + showing.calendar().date(adult.time(spawned));
  }

  private static String death(Body body) {
    Body.End end = body.end();
    Body.Cause cause = end == null ? null : end.cause();
    if (cause == null) {
      return "died";
    }
    return switch (cause) {
      case PREDATORS -> "eaten at the mouth";
      case LOW_FLOW -> "died waiting for water";
      case HEAT -> "died of the heat";
      case NO_MATE -> "died without a mate";
      case NO_SITE -> "died without a redd site";
    };
  }

  private static String number(long id) {
    return String.format(Locale.ROOT, "%,d", id);
  }
}
