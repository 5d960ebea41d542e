package org.redd.scenario.read;

import org.redd.scenario.value.Source;

/**
 * A lever and the value it has in this run, in words.
 *
 * @param range such as {@code 0 to 1} or {@code poor, average, good}
 */
public record LeverSetting(
    String name,
    String value,
    String defaultValue,
    String range,
    String unit,
    String meaning,
    Source source) {}
