package org.redd.scenario.read;

import java.util.List;
import java.util.stream.Stream;
import org.redd.scenario.json.Assumption;

/**
 * A scenario as it is shown to a reader. Every string here may be a user's own text.
 *
 * @param firstYear the first year that results are given for
 * @param caveats what a reader must know before acting on the results
 */
public record Synopsis(
    String name,
    String title,
    String description,
    int firstYear,
    int lastYear,
    List<String> caveats,
    List<String> references,
    List<LeverSetting> levers,
    List<Assumption> assumptions) {

  /** The same, with some caveats put first. */
  public Synopsis withCaveats(List<String> more) {
    return new Synopsis(
        name,
        title,
        description,
        firstYear,
        lastYear,
        Stream.concat(more.stream(), caveats.stream()).toList(),
        references,
        levers,
        assumptions);
  }
}
