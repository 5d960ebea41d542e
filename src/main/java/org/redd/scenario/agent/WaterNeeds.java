package org.redd.scenario.agent;

import static org.redd.table.WrittenDate.DAYS;
import static org.redd.table.WrittenDate.inWords;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.redd.table.DailyColumn;

/** Refuses a table of water that has nothing for a part of the year in which fish are in it. */
final class WaterNeeds {
  private WaterNeeds() {}

  static void check(
      Timing timing,
      Water water,
      @Nullable Waiting waiting,
      @Nullable Heat heat,
      @Nullable Development incubation) {
    int firstAtMouth = timing.firstAtMouth();
    int lastAtMouth = timing.startingRun().last() + timing.daysToMouth();
    // A fish may wait for water until the run spawns.
    int lastUp =
        waiting == null ? lastAtMouth : (int) Math.max(lastAtMouth, timing.spawning().day());
    if (waiting != null) {
      require(water.flow(), "adults may wait at the mouth", firstAtMouth, lastUp);
    }
    if (heat != null) {
      int inRiver = timing.daysInRiver();
      require(water.river(), "adults may be in the river", firstAtMouth, lastUp + inRiver);
      require(
          water.lake(), "adults are in the lake", firstAtMouth + inRiver, timing.spawning().last());
    }
    DailyValue gravel = water.gravel();
    if (incubation != null && gravel != null) {
      int emergence = emergence(incubation, gravel, timing.spawning().last());
      require(gravel, "eggs are in the gravel", timing.spawning().first(), emergence);
    }
  }

  /** In the mean season, and a year on at the latest. */
  private static int emergence(Development eggs, DailyValue gravel, int laid) {
    double degreeDays = StrictMath.exp(eggs.a());
    int day = laid;
    for (; degreeDays > 0 && day < laid + DAYS; day++) {
      degreeDays -= Math.max(0, gravel.seasonal(day) + eggs.c());
    }
    return day;
  }

  private static void require(@Nullable DailyValue value, String use, int first, int last) {
    if (value == null || value.table() == null) {
      return;
    }
    for (DailyColumn.Gap gap : value.measured().orElseThrow().unmeasured()) {
      if (IntStream.rangeClosed(first, last).anyMatch(gap::holds)) {
        throw value
            .place()
            .error(
                "%s has no value from %s in any year, and %s from %s to %s. Add rows for those days, at least one in every %s, or give \"byMonth\" in place of the table."
                    .formatted(
                        value.table().name(),
                        gap,
                        use,
                        inWords(first),
                        inWords(last),
                        DailyColumn.SHORT_GAP + 1));
      }
    }
  }
}
