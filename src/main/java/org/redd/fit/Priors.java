package org.redd.fit;

import static org.apache.commons.math3.util.FastMath.log;
import static org.redd.text.Numbers.readable;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.redd.fit.data.Broods;
import org.redd.text.BadInputException;

/**
 * What is believed before the data, in the file's units. Null means not given.
 *
 * @param capacity the spawners that give the most recruits: 1 / beta, for the Ricker curves only
 * @param betaSd the standard deviation of ln(beta), whichever way its centre is given
 * @param deltaLimit the end of delta's flat prior; otherwise the most spawners observed
 * @param lagLimit the end of the flat priors on beta1, beta2 and beta3
 */
public record Priors(
    @Nullable Double capacity,
    @Nullable Double beta,
    @Nullable Double betaSd,
    @Nullable Double delta,
    @Nullable Double deltaSd,
    @Nullable Double deltaLimit,
    @Nullable Double lagLimit,
    PriorSet set) {
  public static final Priors NONE =
      new Priors(null, null, null, null, null, null, null, PriorSet.DEFAULT);

  /** In Pestal et al. 2012, alpha's precision, and the shape and rate of the errors' precision. */
  static final double VAGUE_PRECISION = 0.001;

  /** Their limit on Smax, as a multiple of the most spawners. */
  private static final double MOST_CAPACITY = 3;

  /** Their limit on a lag's beta is 100 per million fish. Per most spawners, it has no unit. */
  private static final double MOST_LAG_EFFECT = 100;

  /** The informative prior of Korman and Grout 2008, section 2.5.1. */
  private static final double USUAL_SD = 0.25;

  /** A term of their equation 21. It has no Jacobian, so the centre is the density's peak. */
  record Lognormal(double centre, double sd) {
    double logDensity(double value) {
      double deviate = log(value / centre) / sd;
      return -deviate * deviate / 2;
    }
  }

  static Priors flat(@Nullable Double deltaLimit) {
    return new Priors(null, null, null, null, null, deltaLimit, null, PriorSet.FLAT);
  }

  /** These where given, else the saved ones. A prior given one way replaces one saved another. */
  public Priors over(Priors saved) {
    Priors onBeta = capacity != null || beta != null ? this : saved;
    Priors onDelta = delta != null || deltaLimit != null ? this : saved;
    return new Priors(
        onBeta.capacity,
        onBeta.beta,
        betaSd != null ? betaSd : saved.betaSd,
        onDelta.delta,
        deltaSd != null || deltaLimit != null ? deltaSd : saved.deltaSd,
        onDelta.deltaLimit,
        lagLimit != null ? lagLimit : saved.lagLimit,
        set);
  }

  Optional<Lognormal> on(Parameter parameter, Curve curve) {
    Double centre = parameter == Parameter.DELTA ? delta : beta;
    Double sd = parameter == Parameter.DELTA ? deltaSd : betaSd;
    if (parameter == Parameter.BETA && capacity != null && !curve.saturates()) {
      centre = 1 / capacity;
    }
    return centre == null
        ? Optional.empty()
        : Optional.of(new Lognormal(centre, sd == null ? USUAL_SD : sd));
  }

  /** A shape parameter's lognormal prior, whether given or Pestal et al.'s. */
  Optional<Lognormal> lognormal(Parameter shape, FitModel model, Broods broods) {
    if (shape.lag() > 0) {
      return Optional.empty();
    }
    // ln(Smax / most spawners) is standard normal. As a density of beta, that peaks e times lower.
    return isVagueBeta(shape, model)
        ? Optional.of(new Lognormal(1 / (Math.E * broods.mostSpawnersEver()), 1))
        : on(shape, model.curve());
  }

  double least(Parameter shape, FitModel model, Broods broods) {
    return isVagueBeta(shape, model) ? 1 / (MOST_CAPACITY * broods.mostSpawnersEver()) : 0;
  }

  /**
   * The largest value allowed. As delta grows, alpha makes up for it and the likelihood levels off,
   * so a flat prior with no end would leave no posterior to sample.
   */
  double most(Parameter shape, FitModel model, Broods broods) {
    if (shape == Parameter.DELTA && delta == null) {
      return deltaLimit != null ? deltaLimit : broods.mostSpawners();
    }
    if (shape.lag() > 0 && (lagLimit != null || areVague(model))) {
      return lagLimit != null ? lagLimit : MOST_LAG_EFFECT / broods.mostSpawnersEver();
    }
    return Double.POSITIVE_INFINITY;
  }

  private boolean isVagueBeta(Parameter shape, FitModel model) {
    return shape == Parameter.BETA && areVague(model) && on(shape, model.curve()).isEmpty();
  }

  /** Whether a model takes the vague priors of Pestal et al. 2012 in place of flat ones. */
  public boolean areVague(FitModel model) {
    return model.curve().isLinear()
        && (set == PriorSet.PESTAL || (set == PriorSet.DEFAULT && !model.isPlain()));
  }

  /** The prior on one parameter, in words. */
  public String describe(Parameter parameter, FitModel model, Broods broods) {
    boolean vague = areVague(model);
    if (parameter == Parameter.ALPHA) {
      return vague ? "normal about 0, SD 31.6" : "flat";
    }
    if (parameter.isSerial()) {
      return parameter == Parameter.RHO
          ? "flat from -1 to 1"
          : "driftSd / sigma half-Cauchy, scale 1";
    }
    if (parameter == Parameter.SIGMA && model.curve().drifts()) {
      return vague
          ? "gamma(0.001, 0.001) on 1 / (sigma² + driftSd²)"
          : "flat on √(sigma² + driftSd²)";
    }
    if (parameter == Parameter.SIGMA) {
      return vague ? "gamma(0.001, 0.001) on precision" : "flat above 0";
    }
    if (isVagueBeta(parameter, model)) {
      return "1 / beta lognormal about %s, SD 1, up to %s"
          .formatted(
              readable(broods.mostSpawnersEver()),
              readable(MOST_CAPACITY * broods.mostSpawnersEver()));
    }
    double most = most(parameter, model, broods);
    String flat =
        Double.isFinite(most)
            ? "flat from 0 to " + readable(most)
            : model.curve().saturates() ? "flat on saturation" : "flat above 0";
    return lognormal(parameter, model, broods)
        .map(p -> "lognormal about %s, SD %s".formatted(readable(p.centre()), readable(p.sd())))
        .orElse(flat);
  }

  /** Refuses a prior that is impossible, or that would be ignored. */
  void check(List<Curve> curves, List<ErrorModel> errors) {
    positive("--lag-limit", lagLimit, 1e-30, 1e30);
    refuse(
        lagLimit != null && curves.stream().allMatch(curve -> curve.lags().isEmpty()),
        "only the Larkin models have lags. Add one to --model, or drop --lag-limit.");
    refuse(
        set == PriorSet.PESTAL && curves.stream().noneMatch(Curve::isLinear),
        "--priors pestal is for ricker and the Larkin models. Add one to --model, or drop it.");
    refuse(
        set == PriorSet.FLAT && errors.contains(ErrorModel.NORMAL),
        "with normal errors, flat priors leave no posterior to sample. Drop --priors flat.");
    positive("--prior-capacity", capacity, 1e-30, 1e30);
    positive("--prior-beta", beta, 1e-30, 1e30);
    positive("--prior-delta", delta, 1e-30, 1e30);
    positive("--delta-limit", deltaLimit, 1e-30, 1e30);
    positive("--prior-beta-sd", betaSd, 0.001, 3);
    positive("--prior-delta-sd", deltaSd, 0.001, 3);
    refuse(
        capacity != null && beta != null,
        "--prior-capacity and --prior-beta are the same prior. Give one.");
    refuse(
        betaSd != null && capacity == null && beta == null,
        "--prior-beta-sd needs --prior-capacity or --prior-beta. Add one.");
    refuse(deltaSd != null && delta == null, "--prior-delta-sd needs --prior-delta. Add it.");
    refuse(
        delta != null && deltaLimit != null,
        "--delta-limit ends a flat prior, which --prior-delta replaces. Give one.");
    refuse(
        (delta != null || deltaLimit != null) && !curves.contains(Curve.DEPENSATORY_RICKER),
        "only depensatory-ricker has a delta. Add it to --model, or drop --prior-delta and --delta-limit.");
    refuse(
        capacity != null && curves.stream().allMatch(Curve::saturates),
        "--prior-capacity places the peak of a Ricker curve, and beverton-holt has none. Use --prior-beta.");
  }

  private static void positive(String option, @Nullable Double value, double least, double most) {
    refuse(
        value != null && !(value >= least && value <= most),
        "%s %s: give %s."
            .formatted(
                option,
                value,
                most > 1e6
                    ? "a number above 0, in the file's units"
                    : "a number from " + least + " to " + most));
  }

  private static void refuse(boolean wrong, String message) {
    if (wrong) {
      throw new BadInputException(message);
    }
  }
}
