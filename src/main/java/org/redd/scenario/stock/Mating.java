package org.redd.scenario.stock;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Scale;

/** How spawners on a beach find each other, and how much they differ. */
public record Mating(
    @Key(
            value = "Males on a beach at which half the females find one: M/(M + this)",
            range = Range.NOT_NEGATIVE,
            otherwise = "0")
        double malesForHalf,
    @Key(value = "The most females that one male can serve", range = Range.AT_LEAST_ONE)
        @Nullable Integer femalesPerMale,
    @Key(
            value = "Variation among females in eggs laid, as a CV",
            scale = Scale.CV,
            range = Range.CV,
            otherwise = "0")
        double fecundityCv,
    @Key(
            value = "Variation among males in the chance of being chosen, as a CV",
            scale = Scale.CV,
            range = Range.CV,
            otherwise = "0")
        double maleSuccessCv) {}
