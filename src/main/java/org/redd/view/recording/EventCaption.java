package org.redd.view.recording;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.redd.population.Fate;
import org.redd.population.FishGroup;
import org.redd.population.FishListener;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.text.Numbers;

/** Notes which fish moved on today, and puts the chief event in words. */
final class EventCaption implements FishListener {
  private static final int DAYS_FRESH = 45;

  /** The most newsworthy first. */
  private static final List<Map.Entry<Stage, String>> HEADLINES =
      List.of(
          Map.entry(Stage.SPAWNER, "Adults reach the spawning beaches"),
          Map.entry(Stage.HOLDING, "Adults enter the lake"),
          Map.entry(Stage.ESCAPEMENT, "Adults head up the outlet"),
          Map.entry(Stage.RETURNING, "Adults turn for home"),
          Map.entry(Stage.POST_SMOLT, "Smolts reach the sea"),
          Map.entry(Stage.BROODSTOCK, "Adults are taken for the hatchery"),
          Map.entry(Stage.SMOLT, "Smolts are ready for the sea"),
          Map.entry(Stage.FRY, "Fry emerge from the gravel"),
          Map.entry(Stage.PRESMOLT, "Young that will live to be smolts enter the lake"),
          Map.entry(Stage.STOCKED_FRY, "Hatchery fry are released"),
          Map.entry(Stage.FED_FRY, "Fed hatchery fry are released"),
          Map.entry(Stage.UNFED_FRY, "Unfed hatchery fry are released"));

  private final Set<FishGroup> arrivals = Collections.newSetFromMap(new IdentityHashMap<>());
  private double spawned;
  private boolean changed;
  private final Map<String, Integer> lastTold = new HashMap<>();
  private final Map<String, Double> totals = new HashMap<>();
  private String headline = "";
  private int told;

  private final boolean hasOwnDays;

  EventCaption(boolean hasOwnDays) {
    this.hasOwnDays = hasOwnDays;
  }

  @Override
  public void present(FishGroup fish, Stage stage) {}

  @Override
  public void arrived(FishGroup fish, Stage stage) {
    arrivals.add(fish);
    changed |= !stage.isAdult() || !hasOwnDays || stage.habitat() == Stage.Area.HATCHERY;
  }

  @Override
  public void ended(FishGroup fish, Stage stage, Fate fate) {
    spawned += stage == Stage.SPAWNER && fate == Fate.SPAWNED ? fish.count() : 0;
    changed |= !stage.isAdult() || !hasOwnDays || stage.habitat() == Stage.Area.HATCHERY;
  }

  /** Whether anything happened today, but to adults that keep their own days. */
  boolean hasChanged() {
    return changed;
  }

  Set<FishGroup> arrivals() {
    return arrivals;
  }

  /** Today's chief event, or else the last if it is recent. */
  String headline(int day, Population population) {
    if (spawned > 0 && !hasOwnDays) {
      return tell(day, "Adults spawn and die", spawned);
    }
    // From the least newsworthy, so that each keeps its total and the chief is told last.
    for (int i = HEADLINES.size() - 1; i >= 0; i--) {
      Map.Entry<Stage, String> candidate = HEADLINES.get(i);
      Stage stage = candidate.getKey();
      boolean tells = changed && !(hasOwnDays && stage.isAdult());
      double fish =
          tells
              ? population.in(stage).stream()
                  .filter(arrivals::contains)
                  .mapToDouble(FishGroup::count)
                  .sum()
              : 0;
      if (fish > 0) {
        tell(day, candidate.getValue(), fish);
      }
    }
    return day - told < DAYS_FRESH ? headline : "";
  }

  void clear() {
    arrivals.clear();
    spawned = 0;
    changed = false;
  }

  /** An event that goes on for days is given its total so far. */
  private String tell(int day, String words, double fish) {
    if (day - lastTold.getOrDefault(words, -DAYS_FRESH) >= DAYS_FRESH) {
      totals.remove(words);
    }
    lastTold.put(words, day);
    told = day;
    headline = words + ": " + Numbers.readable(totals.merge(words, fish, Double::sum));
    return headline;
  }
}
