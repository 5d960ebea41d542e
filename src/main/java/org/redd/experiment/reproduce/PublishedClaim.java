package org.redd.experiment.reproduce;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.redd.experiment.metrics.Estimate;

/**
 * A stated value, range or bound, and the values that agree with it.
 *
 * @param stated as printed, such as {@code about 0.70}, {@code 2 to 3} or {@code under 0.10}
 * @param tolerance such as {@code 0.04} or {@code 6%}; empty when there is none
 */
public record PublishedClaim(String stated, String tolerance, double least, double most) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?<stated>(?:(?<word>about|under|over|at most) )?(?<low>-?[\\d.]+)(?: to (?<high>[\\d.]+))?)"
              + "(?: ± (?<tolerance>(?<size>[\\d.]+)%?))?");

  /** Keeps a value that is exactly on a limit from falling either side of it by rounding. */
  private static final double ROUNDING = 1e-9;

  /** Reads a claim such as {@code 360 ± 12%}. */
  static PublishedClaim of(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(
          "\"" + text + "\" is not a claim. Write it like 0.40 ± 0.04, 2 to 3 or under 0.10.");
    }
    String stated = requireNonNull(parts.group("stated"));
    String tolerance = requireNonNullElse(parts.group("tolerance"), "");
    double low = Double.parseDouble(parts.group("low"));
    double high = parts.group("high") == null ? low : Double.parseDouble(parts.group("high"));
    double size = tolerance.isEmpty() ? 0 : Double.parseDouble(parts.group("size"));
    double slack = tolerance.endsWith("%") ? Math.abs(low) * size / 100 : size;
    double endless = Double.POSITIVE_INFINITY;
    return switch (requireNonNullElse(parts.group("word"), "")) {
      case "under" -> new PublishedClaim(stated, tolerance, -endless, low + slack - ROUNDING);
      case "at most" -> new PublishedClaim(stated, tolerance, -endless, low + slack + ROUNDING);
      case "over" -> new PublishedClaim(stated, tolerance, low - slack + ROUNDING, endless);
      default ->
          new PublishedClaim(stated, tolerance, low - slack - ROUNDING, high + slack + ROUNDING);
    };
  }

  /** False for NaN, so a figure that could not be found never agrees. */
  public boolean admits(double value) {
    return value >= least && value <= most;
  }

  /** Whether the interval holds both values that agree and values that do not. */
  boolean isCloseCall(Estimate ours) {
    return ours.lower() <= most
        && ours.upper() >= least
        && !(admits(ours.lower()) && admits(ours.upper()));
  }
}
