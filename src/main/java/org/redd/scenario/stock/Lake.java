package org.redd.scenario.stock;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.YearsRead;

/** The rearing lake or stream. */
public record Lake(
    @Key(value = "Age at which juveniles go to sea", range = Range.AGE, otherwise = "2")
        int smoltAge,
    @Key(
            value = "Survival from fry to smolt, by the year the smolts leave",
            readIn = YearsRead.SPRINGS,
            range = Range.PROPORTION,
            otherwise = "1")
        Rate frySurvival,
    @Key(
            value = "The most smolts that the lake can rear in a year",
            readIn = YearsRead.SPRINGS,
            range = Range.COUNT)
        @Nullable Rate capacity) {}
