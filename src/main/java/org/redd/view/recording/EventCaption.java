package org.redd.view.recording;

import java.util.Collections;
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
          Map.entry(Stage.SMOLT, "Smolts set out for the sea"),
          Map.entry(Stage.FRY, "Fry emerge from the gravel"),
          Map.entry(Stage.PRESMOLT, "Young that will live to be smolts enter the lake"),
          Map.entry(Stage.STOCKED_FRY, "Hatchery fry are released"),
          Map.entry(Stage.FED_FRY, "Fed hatchery fry are released"),
          Map.entry(Stage.UNFED_FRY, "Unfed hatchery fry are released"));

  private final Set<FishGroup> arrivals = Collections.newSetFromMap(new IdentityHashMap<>());
  private double spawned;
  private String headline = "";
  private int told;

  @Override
  public void present(FishGroup fish, Stage stage) {}

  @Override
  public void arrived(FishGroup fish, Stage stage) {
    arrivals.add(fish);
  }

  @Override
  public void ended(FishGroup fish, Stage stage, Fate fate) {
    spawned += stage == Stage.SPAWNER && fate == Fate.SPAWNED ? fish.count() : 0;
  }

  Set<FishGroup> arrivals() {
    return arrivals;
  }

  /** Today's chief event, or else the last if it is recent. */
  String headline(int day, Population population) {
    if (spawned > 0) {
      return tell(day, "Adults spawn and die", spawned);
    }
    for (Map.Entry<Stage, String> candidate : HEADLINES) {
      double fish = population.count(candidate.getKey(), arrivals::contains);
      if (fish > 0) {
        return tell(day, candidate.getValue(), fish);
      }
    }
    return day - told < DAYS_FRESH ? headline : "";
  }

  void clear() {
    arrivals.clear();
    spawned = 0;
  }

  private String tell(int day, String event, double fish) {
    told = day;
    headline = event + ": " + Numbers.readable(fish);
    return headline;
  }
}
