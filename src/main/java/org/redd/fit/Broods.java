package org.redd.fit;

import static org.apache.commons.math3.util.FastMath.exp;
import static org.apache.commons.math3.util.FastMath.log;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One stock's rows, in order of year.
 *
 * @param stock the cell of the stock column, or the file's name when there is no such column
 * @param used the broods that can be fitted
 */
public record Broods(String stock, List<Brood> used, List<LeftOut> leftOut) {
  /** Spawners and the recruits they produced, both above 0. */
  public record Brood(int year, double spawners, double recruits) {}

  /** A row that cannot be fitted, and why. */
  public record LeftOut(int row, int year, String reason) {}

  public double mostSpawners() {
    return used.stream().mapToDouble(Brood::spawners).max().orElseThrow();
  }

  /** The geometric mean, which is the yardstick that keeps the file's units out of the fit. */
  double typicalSpawners() {
    return exp(used.stream().mapToDouble(brood -> log(brood.spawners())).average().orElseThrow());
  }

  /** Why these rows cannot settle a curve, if they cannot. */
  Optional<String> shortfall(Curve curve) {
    // AICc divides by n - K - 1.
    int needed = curve.parameters().size() + 2;
    if (used.size() < needed) {
      return Optional.of(
          "too few rows: %s can be fitted, and %s needs at least %s."
                  .formatted(used.size(), curve, needed)
              + leftOut.stream()
                  .limit(3)
                  .map(row -> " Row %s: %s.".formatted(row.row(), row.reason()))
                  .collect(Collectors.joining())
              + (leftOut.size() > 3
                  ? " In all, %s rows are left out.".formatted(leftOut.size())
                  : ""));
    }
    if (used.stream().mapToDouble(Brood::spawners).distinct().count() <= curve.shape().size()) {
      return Optional.of(
          "%s needs at least %s different numbers of spawners."
              .formatted(curve, curve.shape().size() + 1));
    }
    return Optional.empty();
  }
}
