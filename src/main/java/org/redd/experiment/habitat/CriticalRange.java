package org.redd.experiment.habitat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.TreeSet;
import org.redd.scenario.Habitat;
import org.redd.scenario.Model;
import org.redd.scenario.read.LeverSetting;
import org.redd.scenario.read.Scenario;
import org.redd.text.BadInputException;
import org.redd.text.Numbers;
import org.redd.text.Spelling;

/**
 * The capacities that a search may try.
 *
 * @param usual the scenario's own capacity, which sets the scale
 * @param whole whether only whole numbers are tried
 */
record CriticalRange(
    Scenario scenario,
    String lever,
    double smallest,
    double usual,
    double largest,
    boolean whole,
    SearchEffort effort) {
  private static final int HALVINGS = 5;

  /** The scale when the scenario's own capacity is 0 and so gives none. */
  private static final double FALLBACK = 1000;

  /** A capacity at least this large is taken to count fish, and is searched in whole numbers. */
  private static final double COUNTS_FISH = 20;

  /** A scenario's own tiny population says little about how large a viable one is. */
  private static final double LARGE_POPULATION = 1000;

  static CriticalRange of(Scenario scenario, SearchEffort effort) {
    Habitat habitat = Habitat.of(scenario.model());
    List<LeverSetting> numeric =
        scenario.levers().stream()
            .filter(lever -> lever.value().matches("\\d+(\\.\\d+)?"))
            .toList();
    LeverSetting lever =
        numeric.stream()
            .filter(each -> each.name().equals(habitat.lever()))
            .findFirst()
            .orElseThrow(() -> noLever(scenario, habitat.lever(), numeric));
    String[] range = lever.range().replace(",", "").split(" to ", -1);
    double least = range.length == 2 ? Math.max(0, Double.parseDouble(range[0])) : 0;
    double most = range.length == 2 ? Double.parseDouble(range[1]) : Double.MAX_VALUE;
    double own = Double.parseDouble(lever.value());
    double usual = own > 0 ? own : Math.min(most, FALLBACK);
    double smallest =
        habitat.smallest() != null
            ? habitat.smallest()
            : Math.max(least, habitat.isPopulation() ? 1 : 0);
    double farEnough =
        Math.max(
            Math.scalb(usual, effort.doublings()), habitat.isPopulation() ? LARGE_POPULATION : 0);
    double largest = habitat.largest() != null ? habitat.largest() : Math.min(most, farEnough);
    if (smallest >= largest) {
      throw habitat
          .place()
          .error(
              "there is no room to search from %s to %s. Put \"largest\" above \"smallest\"."
                  .formatted(Numbers.plain(smallest), Numbers.plain(largest)));
    }
    return new CriticalRange(
        scenario,
        lever.name(),
        smallest,
        Math.min(usual, largest),
        largest,
        habitat.isPopulation() || habitat.isSites() || Math.min(usual, largest) >= COUNTS_FISH,
        effort);
  }

  /** The same capacities, in a scenario that differs otherwise. */
  CriticalRange in(Scenario other) {
    return new CriticalRange(other, lever, smallest, usual, largest, whole, effort);
  }

  /** The scenario's own capacity, which may lie outside the range. */
  double own() {
    return scenario.levers().stream()
        .filter(each -> each.name().equals(lever))
        .mapToDouble(each -> Double.parseDouble(each.value()))
        .findFirst()
        .orElseThrow();
  }

  Model at(double capacity) {
    String value = Numbers.plain(capacity);
    String origin =
        "the search at %s=%s (habitat.smallest and habitat.largest bound it)"
            .formatted(lever, value);
    return scenario.with(lever, value, origin).model();
  }

  /** Both ends, and doublings between them. */
  List<Double> ladder() {
    TreeSet<Double> rungs = new TreeSet<>(List.of(smallest, largest));
    double first = Math.scalb(usual, -HALVINGS);
    // Small capacities fail in a few quick trials, and may save the slow ones of a needless size.
    while (effort.sparing() && whole && first >= 2 * COUNTS_FISH) {
      first /= 2;
    }
    for (double rung = first; rung < largest; rung *= 2) {
      rungs.add(Math.max(smallest, Math.min(largest, rounded(rung))));
    }
    return List.copyOf(rungs);
  }

  /** A round capacity between two, or NaN if they are as close as is worth telling apart. */
  double between(double low, double high, double tolerance) {
    double middle = rounded((low + high) / 2);
    boolean close = high - low <= Math.max(tolerance * high, usual * 1e-6);
    return close || middle <= low || middle >= high ? Double.NaN : middle;
  }

  private double rounded(double capacity) {
    return whole
        ? Math.rint(capacity)
        : new BigDecimal(capacity).round(new MathContext(3)).doubleValue();
  }

  private static BadInputException noLever(
      Scenario scenario, String name, List<LeverSetting> numeric) {
    return new BadInputException(
        ("%s has no numeric lever \"%s\" to search over. Name one with --lever. %s Or declare it"
                + " under \"levers\" and write \"$%s\" as a beach's capacity or as the limit of"
                + " ocean.ceiling, as sakinaw does.")
            .formatted(
                scenario.name(),
                name,
                numeric.isEmpty()
                    ? ""
                    : Spelling.hint(name, numeric.stream().map(LeverSetting::name).toList()),
                name));
  }
}
