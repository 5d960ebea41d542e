package org.redd.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.fit.Curve;
import org.redd.fit.ErrorModel;
import org.redd.fit.FitOptions;
import org.redd.fit.PriorSet;
import org.redd.fit.Priors;
import org.redd.fit.data.BroodColumns;
import org.redd.text.WholeNumbers;
import picocli.CommandLine.Option;

/** What to fit, and how. What is left out comes from run.json or the defaults. */
final class FitArguments {
  @Option(
      names = "--model",
      split = ",",
      paramLabel = "MODEL",
      description =
          "ricker, depensatory-ricker, beverton-holt, larkin, or all four (the default); where productivity changes, ricker or beverton-holt with -ar1 or -drift, or beverton-holt-average, which forecasts best; larkin-1, -2, -3, -12, -13 or -23 for some lags only; larkin-all for ricker and every Larkin. Takes a list.")
  private @Nullable List<String> models;

  @Option(
      names = "--errors",
      paramLabel = "FORM",
      description = "lognormal, normal or both. Default: lognormal.")
  private @Nullable String errors;

  @Option(names = "--year", paramLabel = "COL", description = "The column of brood years.")
  private @Nullable String year;

  @Option(names = "--spawners", paramLabel = "COL", description = "The column of spawners.")
  private @Nullable String spawners;

  @Option(
      names = "--recruits",
      split = ",",
      paramLabel = "COL",
      description = "The column of each brood's recruits, or several to sum.")
  private List<String> recruits = new ArrayList<>();

  @Option(
      names = "--blank-ages",
      paramLabel = "MEANING",
      description = "zero or missing: what a blank means among recruits by age.")
  private BroodColumns.@Nullable BlankAges blankAges;

  @Option(
      names = "--by-return-year",
      description = "Each row holds the fish that came back that year, with a column for each age.")
  private boolean byReturnYear;

  @Option(names = "--stock", paramLabel = "COL", description = "Fits each stock in this column.")
  private @Nullable String stock;

  @Option(
      names = "--where",
      paramLabel = "COL=VALUE",
      description = "Keeps only these rows. May be repeated.")
  private @Nullable List<String> where;

  @Option(
      names = "--priors",
      paramLabel = "SET",
      description =
          "For ricker and the Larkin models: flat, or pestal (Pestal et al. 2012). Default: pestal with lags or normal errors, otherwise flat.")
  private @Nullable String priorSet;

  @Option(
      names = "--lag-limit",
      paramLabel = "BETA",
      description =
          "Where the flat prior on each lag's beta ends. Default: 100 / the most spawners.")
  private @Nullable Double lagLimit;

  @Option(
      names = "--prior-capacity",
      paramLabel = "SPAWNERS",
      description = "A lognormal prior on a Ricker beta, as the spawners at capacity (1/beta).")
  private @Nullable Double capacity;

  @Option(
      names = "--prior-beta",
      paramLabel = "BETA",
      description = "A lognormal prior on any model's beta.")
  private @Nullable Double beta;

  @Option(
      names = "--prior-beta-sd",
      paramLabel = "SD",
      description = "The SD of ln(beta) in either prior. Default: 0.25.")
  private @Nullable Double betaSd;

  @Option(
      names = "--prior-delta",
      paramLabel = "SPAWNERS",
      description = "A lognormal prior on delta.")
  private @Nullable Double delta;

  @Option(
      names = "--prior-delta-sd",
      paramLabel = "SD",
      description = "The SD of ln(delta). Default: 0.25.")
  private @Nullable Double deltaSd;

  @Option(
      names = "--delta-limit",
      paramLabel = "SPAWNERS",
      description = "Where delta's flat prior ends. Default: the most spawners observed.")
  private @Nullable Double deltaLimit;

  @Option(
      names = "--msy",
      description =
          "Adds Smsy, Umsy and Sgen. Only for adult recruits, counted as the spawners are.")
  private boolean msy;

  @Option(names = "--chains", paramLabel = "N", description = "Markov chains. Default: 4.")
  private @Nullable String chains;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Draws from each chain, after its warm-up. Default: 2500.")
  private @Nullable String iterations;

  @Option(
      names = "--draws",
      paramLabel = "N",
      description = "Rows of posterior.csv for each stock and model. Default: 2000.")
  private @Nullable String draws;

  FitOptions over(FitOptions base) {
    BroodColumns.BlankAges blanks = blankAges == null ? base.columns().blankAges() : blankAges;
    PriorSet set = priorSet == null ? base.priors().set() : PriorSet.named(priorSet);
    return new FitOptions(
        models == null ? base.models() : Curve.named(models),
        errors == null ? base.errors() : ErrorModel.named(errors),
        new BroodColumns(year, spawners, recruits, stock, blanks, byReturnYear)
            .over(base.columns()),
        where == null ? base.where() : where,
        new Priors(capacity, beta, betaSd, delta, deltaSd, deltaLimit, lagLimit, set)
            .over(base.priors()),
        chains == null ? base.chains() : (int) WholeNumbers.parse("--chains", chains, 2, 100),
        iterations == null
            ? base.iterations()
            : (int) WholeNumbers.parse("--iterations", iterations, 20, 1_000_000),
        draws == null ? base.draws() : (int) WholeNumbers.parse("--draws", draws, 1, 2_000_000),
        msy || base.msy());
  }
}
