package org.redd.experiment;

import java.util.List;
import java.util.Map;

/**
 * What is kept of one trial until it has been summed up.
 *
 * @param metrics by measure
 * @param units by unit name
 */
record Trial(List<Double> metrics, Map<String, Trial.Unit> units) {
  /** One unit's share of a trial. */
  record Unit(Trajectory trajectory, Losses losses) {}
}
