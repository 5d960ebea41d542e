package org.redd.experiment;

import java.util.List;
import org.redd.scenario.read.Synopsis;

/**
 * How a result was made, for its reader.
 *
 * @param resolution such as {@code individual}, or a phrase when stocks differ
 */
public record RunSummary(
    Synopsis synopsis, String version, int trials, long seed, String resolution) {

  public RunSummary withTrials(int count) {
    return new RunSummary(synopsis, version, count, seed, resolution);
  }

  public RunSummary withCaveats(List<String> more) {
    return new RunSummary(synopsis.withCaveats(more), version, trials, seed, resolution);
  }
}
