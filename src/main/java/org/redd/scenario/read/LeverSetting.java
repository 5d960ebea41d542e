package org.redd.scenario.read;

import org.redd.scenario.json.Lever;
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
    Source source) {

  static LeverSetting of(String name, Lever lever, Lever asRead) {
    return new LeverSetting(
        name,
        Lever.text(lever.value()),
        Lever.text(asRead.value()),
        lever.allowed(),
        lever.unit(),
        lever.meaning(),
        lever.source());
  }
}
