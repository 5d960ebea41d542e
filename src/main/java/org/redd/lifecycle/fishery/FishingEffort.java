package org.redd.lifecycle.fishery;

import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.math3.util.FastMath;

/**
 * A year's effort E in a selective fishery, and the chances that follow from it, as in salmonMSE. A
 * fish of vulnerability v is hooked at the instantaneous rate vE. If it is released, it dies with
 * the chance d. Hatchery fish, of which the share m are marked, are fished as one group: kept at
 * mvE, and lost in all at zvE, where z = m + (1 - m)d. The fish kept are the marked ones. In a
 * fishery that keeps every fish, m and z are 1.
 */
final class FishingEffort {
  /** A rate this near its target has met it. */
  static final double TOLERANCE = 1e-12;

  private static final int HALVINGS = 70;

  /** Some of the fish on which the rate is measured. For adults the two figures are their count. */
  private static final class Amount {
    double adultEquivalents;
    double inThisRun;

    void add(double equivalents, double returning) {
      adultEquivalents += equivalents;
      inThisRun += returning;
    }

    /** Adult equivalents that die, and survivors that return this year. */
    double accountedFor(double dying) {
      return dying * adultEquivalents + (1 - dying) * inThisRun;
    }
  }

  private record Vulnerable(double vulnerability, Amount keepable, Amount released) {}

  private final Map<Double, Vulnerable> byVulnerability = new LinkedHashMap<>();
  private final double releaseMortality;
  private double z = 1;
  private double effort;

  FishingEffort(double releaseMortality) {
    this.releaseMortality = releaseMortality;
  }

  /** Counts in fish on which the rate is measured, of which a share may be kept. */
  void add(double vulnerability, double keepable, double adultEquivalents, double inThisRun) {
    Vulnerable fish =
        byVulnerability.computeIfAbsent(
            vulnerability, v -> new Vulnerable(v, new Amount(), new Amount()));
    fish.keepable().add(keepable * adultEquivalents, keepable * inThisRun);
    fish.released().add((1 - keepable) * adultEquivalents, (1 - keepable) * inThisRun);
  }

  /** Whether any fish has been counted in. */
  boolean hasFish() {
    return !byVulnerability.isEmpty();
  }

  boolean hasFishToKeep() {
    return byVulnerability.values().stream()
        .anyMatch(fish -> fish.vulnerability() * fish.keepable().adultEquivalents > 0);
  }

  /**
   * Sets the least effort that meets a target rate, or comes as near as it can.
   *
   * @return by how much the rate falls short of the target
   */
  double meet(double target, double maxEffort) {
    double keepable = 0;
    double hooked = 0;
    for (Vulnerable fish : byVulnerability.values()) {
      keepable += fish.vulnerability() * fish.keepable().adultEquivalents;
      hooked +=
          fish.vulnerability()
              * (fish.keepable().adultEquivalents + fish.released().adultEquivalents);
    }
    double m = hooked > 0 ? keepable / hooked : 1;
    z = m + (1 - m) * releaseMortality;
    effort = maxEffort;
    double reachable = Math.min(target, rate());
    double enough = reachable > 0 ? maxEffort : 0;
    double tooLittle = 0;
    for (int i = 0; i < HALVINGS && enough - tooLittle > TOLERANCE * enough; i++) {
      effort = (tooLittle + enough) / 2;
      if (rate() >= reachable) {
        enough = effort;
      } else {
        tooLittle = effort;
      }
    }
    effort = enough;
    return hasFish() ? target - reachable : 0;
  }

  /** The chance that a fish that may be kept is kept: (1 - exp(-zvE)) / z. */
  double kept(double vulnerability) {
    double hooking = vulnerability * effort;
    return Math.min(1, z == 0 ? hooking : -FastMath.expm1(-z * hooking) / z);
  }

  /** The chance that an unmarked hatchery fish dies after release: the rest of its group's loss. */
  double hatcheryReleaseDeath(double vulnerability) {
    return releaseMortality * kept(vulnerability);
  }

  /** The chance that a natural-origin fish dies after release: 1 - exp(-dvE). */
  double naturalReleaseDeath(double vulnerability) {
    return -FastMath.expm1(-releaseMortality * vulnerability * effort);
  }

  /** Adult equivalents kept, over those killed and this year's run. For adults, the share kept. */
  private double rate() {
    double catches = 0;
    double all = 0;
    for (Vulnerable fish : byVulnerability.values()) {
      double kept = kept(fish.vulnerability());
      catches += kept * fish.keepable().adultEquivalents;
      all +=
          fish.keepable().accountedFor(kept)
              + fish.released().accountedFor(releaseMortality * kept);
    }
    return all > 0 ? catches / all : 0;
  }
}
