package org.redd.fit;

import static org.redd.table.Numbers.readable;

import java.util.List;
import org.redd.table.BadInputException;

/**
 * What to fit, and how.
 *
 * @param where conditions on the rows, each COL=VALUE
 * @param iterations the draws kept from each chain, after its warm-up
 * @param msy whether recruits are adults in the spawners' unit, so that Smsy and Umsy mean
 *     something
 */
public record FitOptions(
    List<Curve> models,
    Columns columns,
    List<String> where,
    Priors priors,
    int chains,
    int iterations,
    boolean msy) {
  /** The rows of posterior.csv for each stock and model. */
  public static final int POSTERIOR_ROWS = 2000;

  public static final FitOptions DEFAULTS =
      new FitOptions(
          List.of(Curve.values()),
          new Columns(null, null, List.of(), null),
          List.of(),
          Priors.NONE,
          4,
          2500,
          false);

  private static final int MOST_DRAWS = 2_000_000;

  void check() {
    if (models.isEmpty() || models.stream().distinct().count() < models.size()) {
      throw new BadInputException("--model: name at least one model, and each only once.");
    }
    priors.check(models);
    long draws = (long) chains * iterations;
    if (chains < 2 || iterations < 20 || draws < POSTERIOR_ROWS || draws > MOST_DRAWS) {
      throw new BadInputException(
          "--chains %s and --iterations %s: give at least 2 chains of 20 iterations, and from %s to %s draws in all."
              .formatted(chains, iterations, readable(POSTERIOR_ROWS), readable(MOST_DRAWS)));
    }
  }
}
