package org.redd.scenario.agent;

import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Range;

/** The water that a stock's fish meet, day by day. */
public record Water(
    @Key(value = "The temperature of the river or outlet, in °C", range = Range.CELSIUS)
        @Nullable DailyValue river,
    @Key(
            value = "The temperature at the depth where adults hold in the lake, in °C",
            range = Range.CELSIUS)
        @Nullable DailyValue lake,
    @Key(value = "The temperature in the redds, in °C", range = Range.CELSIUS)
        @Nullable DailyValue gravel,
    @Key(
            value = "The flow of the river or outlet, in m³/s; its SDs are on the log scale",
            range = Range.NOT_NEGATIVE)
        @Nullable DailyValue flow) {}
