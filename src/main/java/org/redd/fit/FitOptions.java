package org.redd.fit;

import static org.redd.text.Numbers.readable;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.fit.data.BroodColumns;
import org.redd.text.BadInputException;

/**
 * What to fit, and how.
 *
 * @param where conditions on the rows, each COL=VALUE
 * @param iterations the draws kept from each chain, after its warm-up
 * @param draws the rows of posterior.csv for each stock and model
 * @param msy whether recruits are adults in the spawners' unit, so that Smsy, Umsy and Sgen mean
 *     something
 */
public record FitOptions(
    List<Curve> models,
    List<ErrorModel> errors,
    BroodColumns columns,
    List<String> where,
    Priors priors,
    int chains,
    int iterations,
    int draws,
    boolean msy) {
  /** The draws that a fit keeps for its report, and so the fewest that it may make. */
  static final int KEPT_DRAWS = 2000;

  public static final FitOptions DEFAULTS = of(Curve.USUAL, List.of(ErrorModel.LOGNORMAL), null);

  private static final int MOST_DRAWS = 2_000_000;

  /** Some models on a column of spawners, or on the one that is found; the rest as by default. */
  public static FitOptions of(
      List<Curve> models, List<ErrorModel> errors, @Nullable String spawners) {
    BroodColumns columns = new BroodColumns(null, spawners, List.of(), null);
    return new FitOptions(
        models, errors, columns, List.of(), Priors.NONE, 4, 2500, KEPT_DRAWS, false);
  }

  /** The models that are sampled: those asked for, with its members in the place of an average. */
  public List<FitModel> fitted() {
    return asked().stream().flatMap(model -> model.members().stream()).distinct().toList();
  }

  /** Every model that posterior.csv can hold. */
  public List<FitModel> withMembers() {
    return Stream.concat(fitted().stream(), asked().stream()).distinct().toList();
  }

  /** For a fit that is repeated many times while the user waits. */
  public FitOptions withShortestChains() {
    return new FitOptions(
        models, errors, columns, where, priors, 2, KEPT_DRAWS / 2, KEPT_DRAWS, msy);
  }

  /** Each curve with each error form that it can take. */
  public List<FitModel> asked() {
    return errors.stream()
        .distinct()
        .flatMap(
            form ->
                models.stream()
                    .filter(curve -> curve.takes(form))
                    .map(curve -> new FitModel(curve, form)))
        .toList();
  }

  FitOptions with(BroodColumns found) {
    return new FitOptions(models, errors, found, where, priors, chains, iterations, draws, msy);
  }

  void check() {
    if (models.isEmpty() || models.stream().distinct().count() < models.size()) {
      throw new BadInputException("--model: name at least one model, and each only once.");
    }
    if (errors.isEmpty()
        || (errors.contains(ErrorModel.NORMAL)
            && models.stream().noneMatch(curve -> curve.takes(ErrorModel.NORMAL)))) {
      throw new BadInputException(
          "--errors: only ricker and the Larkin models take normal errors. Add one to --model, or give --errors lognormal.");
    }
    priors.check(models, errors);
    long made = (long) chains * iterations;
    if (chains < 2 || iterations < 20 || made < KEPT_DRAWS || made > MOST_DRAWS) {
      throw new BadInputException(
          "--chains %s and --iterations %s: give at least 2 chains of 20 iterations, and from %s to %s draws in all."
              .formatted(chains, iterations, readable(KEPT_DRAWS), readable(MOST_DRAWS)));
    }
    if (draws < 1 || draws > made) {
      throw new BadInputException(
          "--draws %s: give from 1 to the %s that the chains make, or raise --iterations."
              .formatted(draws, readable((double) made)));
    }
  }
}
