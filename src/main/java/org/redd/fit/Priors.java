package org.redd.fit;

import static org.apache.commons.math3.util.FastMath.log;
import static org.redd.table.Numbers.readable;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.redd.table.BadInputException;

/**
 * What is believed before the data, in the file's units. Null means not given.
 *
 * @param capacity the spawners that give the most recruits: 1 / beta, for the Ricker curves only
 * @param betaSd the standard deviation of ln(beta), whichever way its centre is given
 * @param deltaLimit the end of delta's flat prior; otherwise the most spawners observed
 */
public record Priors(
    @Nullable Double capacity,
    @Nullable Double beta,
    @Nullable Double betaSd,
    @Nullable Double delta,
    @Nullable Double deltaSd,
    @Nullable Double deltaLimit) {
  public static final Priors NONE = new Priors(null, null, null, null, null, null);

  /** The informative prior of Korman and Grout 2008, section 2.5.1. */
  private static final double USUAL_SD = 0.25;

  /** A term of their equation 21. It has no Jacobian, so the centre is the density's peak. */
  record Lognormal(double centre, double sd) {
    double logDensity(double value) {
      double deviate = log(value / centre) / sd;
      return -deviate * deviate / 2;
    }
  }

  Optional<Lognormal> on(Parameter parameter, Curve curve) {
    Double centre = parameter == Parameter.DELTA ? delta : beta;
    Double sd = parameter == Parameter.DELTA ? deltaSd : betaSd;
    if (parameter == Parameter.BETA && capacity != null && curve != Curve.BEVERTON_HOLT) {
      centre = 1 / capacity;
    }
    return centre == null
        ? Optional.empty()
        : Optional.of(new Lognormal(centre, sd == null ? USUAL_SD : sd));
  }

  /**
   * The largest value allowed. As delta grows, alpha makes up for it and the likelihood levels off,
   * so a flat prior with no end would leave no posterior to sample.
   */
  double limit(Parameter parameter, Broods broods) {
    if (parameter != Parameter.DELTA || delta != null) {
      return Double.POSITIVE_INFINITY;
    }
    return deltaLimit != null ? deltaLimit : broods.mostSpawners();
  }

  /** The prior on one parameter, in words. */
  public String describe(Parameter parameter, Curve curve, Broods broods) {
    if (!curve.shape().contains(parameter)) {
      return parameter == Parameter.ALPHA ? "flat" : "flat above 0";
    }
    String flat =
        parameter == Parameter.DELTA
            ? "flat from 0 to " + readable(limit(parameter, broods))
            : curve == Curve.BEVERTON_HOLT ? "flat on saturation" : "flat above 0";
    return on(parameter, curve)
        .map(p -> "lognormal about %s, SD %s".formatted(readable(p.centre()), readable(p.sd())))
        .orElse(flat);
  }

  /** Refuses a prior that is impossible, or that would be ignored. */
  void check(List<Curve> curves) {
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
        capacity != null && curves.equals(List.of(Curve.BEVERTON_HOLT)),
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
