package org.redd.scenario.agent;

import org.redd.scenario.value.Key;
import org.redd.scenario.value.Range;

/** How long spawners stay on a beach, and which males are chosen. */
public record Mates(
    @Key(value = "Days that a male lives on the beach", range = Range.DURATION, otherwise = "14")
        int maleDays,
    @Key(
            value = "Days that a female can wait for a male and a site",
            range = Range.DURATION,
            otherwise = "7")
        int femaleDays,
    @Key(
            value = "A male's chance of being chosen goes as his length to this power",
            range = Range.EXPONENT,
            otherwise = "0")
        double lengthExponent) {}
