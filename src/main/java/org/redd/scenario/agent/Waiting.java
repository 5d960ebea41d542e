package org.redd.scenario.agent;

import org.redd.scenario.value.Key;
import org.redd.scenario.value.Range;

/** Waiting at the mouth. Its daily risk is set so that it replaces {@code outlet.adultSurvival}. */
public record Waiting(
    @Key(value = "The least flow that lets adults up, in m³/s", range = Range.NOT_NEGATIVE)
        double flow) {}
