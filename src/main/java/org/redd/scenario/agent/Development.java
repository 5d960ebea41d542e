package org.redd.scenario.agent;

import org.redd.scenario.value.Key;
import org.redd.scenario.value.Range;

/**
 * Days from spawning to emergence are exp(a) / (T + c) at T °C. The defaults are for sockeye
 * (Beacham &amp; Murray 1990).
 */
public record Development(
    @Key(
            value = "a in exp(a) / (T + c); 6.872 for Chinook",
            range = Range.EXPONENT,
            otherwise = "7.227")
        double a,
    @Key(
            value = "c in that equation, in °C; 0.332 for Chinook",
            range = Range.ANY,
            otherwise = "2.56")
        double c) {}
