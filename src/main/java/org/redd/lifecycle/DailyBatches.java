package org.redd.lifecycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.redd.population.FishGroup;
import org.redd.population.Population;
import org.redd.population.Stage;

/** Lets young fish meet a process on their own days, each day's fish together. */
public final class DailyBatches {
  /** Does something on a later day of this year. */
  @FunctionalInterface
  public interface Diary {
    void on(int day, Phase phase, Runnable event);
  }

  private final Population population;
  private final Diary diary;

  public DailyBatches(Population population, Diary diary) {
    this.population = population;
    this.diary = diary;
  }

  /**
   * Sets a stage's fish aside, and steps a process for each day's.
   *
   * @param most the most fish that are given a day together
   */
  public void spread(
      Stage stage, int most, ToIntFunction<FishGroup> dayOf, LifeProcess process, int year) {
    Map<Integer, List<FishGroup>> byDay = new TreeMap<>();
    for (FishGroup fish : population.setAside(stage, most)) {
      byDay.computeIfAbsent(dayOf.applyAsInt(fish), day -> new ArrayList<>()).add(fish);
    }
    byDay.forEach(
        (day, batch) ->
            diary.on(
                day,
                process.phase(),
                () -> {
                  batch.forEach(fish -> population.bringBack(fish, stage));
                  process.step(year);
                }));
  }
}
