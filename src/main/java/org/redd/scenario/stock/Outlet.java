package org.redd.scenario.stock;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.YearsRead;

/** The stream between the lake and the sea. */
public record Outlet(
    @Key(
            value = "Survival of smolts going down the outlet",
            readIn = YearsRead.SPRINGS,
            range = Range.PROPORTION,
            otherwise = "1")
        Rate smoltSurvival,
    @Key(
            value = "Survival of adults going up the outlet",
            range = Range.PROPORTION,
            otherwise = "1")
        Rate adultSurvival,
    @Key("Years in which the outlet runs low") @Nullable LowFlow lowFlow) {

  /** Years of low flow. */
  public record LowFlow(
      @Key(
              value = "The chance that a year has low flow; 1 for a known one",
              range = Range.PROPORTION)
          Rate chance,
      @Key(
              value = "A factor on smolts' survival in such a year",
              range = Range.PROPORTION,
              otherwise = "1")
          double smoltFactor,
      @Key(
              value = "A factor on adults' survival in such a year",
              range = Range.PROPORTION,
              otherwise = "1")
          double adultFactor) {}
}
