package org.redd.scenario.json;

import org.redd.scenario.value.Source;

/**
 * One value that a scenario runs on, in words.
 *
 * @param path its dotted path, such as {@code stocks.Sakinaw.outlet.adultSurvival}
 * @param value such as {@code lognormal, mean 0.25, SD 0.12}
 */
public record Assumption(String path, String meaning, String value, Source source) {}
