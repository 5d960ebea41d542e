package org.redd.scenario.value;

import java.util.Optional;
import org.redd.text.Numbers;

/** The numbers that a key accepts. */
public enum Range {
  PROPORTION(0, 1, "a proportion from 0 to 1"),
  COUNT(0, 1e12, "a count from 0 to a million million"),
  NOT_NEGATIVE(0, 1e15, "0 or more"),
  POSITIVE(1e-15, 1e15, "above 0"),
  CORRELATION(-1, 1, "a correlation from -1 to 1"),
  YEAR(0, 9999, "a year from 0 to 9999"),
  AGE(1, 40, "an age from 1 to 40"),
  YEARS(1, 100, "from 1 to 100 years"),
  AT_LEAST_ONE(1, 1e9, "1 or more"),
  CV(0, 10, "a CV from 0 to 10"),
  LOAD(0, 100, "from 0 to 100 lethal equivalents"),
  EXACT_PARENTS(1, 1000, "from 1 to 1,000 parents"),
  DAYS(-366, 366, "from -366 to 366 days"),
  DAY_OF_YEAR(1, 366, "a date such as 07-15, or a day of the year from 1 to 366"),
  DURATION(0, 366, "from 0 to 366 days"),
  CELSIUS(-2, 32, "a water temperature from -2 to 32 °C"),
  EXPONENT(0, 10, "a power from 0 to 10"),
  SITES_TRIED(1, 1000, "from 1 to 1,000 sites"),
  LENGTH(100, 2000, "a length from 100 to 2,000 mm"),
  PERCENTILE(1, 99, "a percentile from 1 to 99"),
  TRIALS(1, 1e9, "from 1 to a thousand million"),
  FACTOR(0, 10, "a factor from 0 to 10"),
  COVARIATE(-1e15, 1e15, "a number of ordinary size"),
  ANY(-1e15, 1e15, "a number of ordinary size"),
  /** Whatever the enclosing key accepts: a rate's mean has the range of the rate. */
  INHERITED(-1e15, 1e15, "a number of ordinary size");

  private final double least;
  private final double most;
  private final String description;

  Range(double least, double most, String description) {
    this.least = least;
    this.most = most;
    this.description = description;
  }

  public double least() {
    return least;
  }

  public double most() {
    return most;
  }

  public String description() {
    return description;
  }

  /** A random draw cut to this range. */
  public double cut(double value) {
    return Math.max(least, Math.min(most, value));
  }

  /** What is wrong with a value, if anything. */
  public Optional<String> problem(double value) {
    return value >= least && value <= most
        ? Optional.empty()
        : Optional.of(outside(value, description, most) + unitHint(value));
  }

  private String unitHint(double value) {
    if (this == CELSIUS && value > most && value <= 100) {
      return " If it is in °F, convert it: (°F - 32) / 1.8 gives %s."
          .formatted(Numbers.plain((value - 32) / 1.8, 3));
    }
    return this == LENGTH && value >= 10 && value < least
        ? " For %s cm, write %s.".formatted(Numbers.plain(value), Numbers.plain(10 * value))
        : "";
  }

  /** The message for a value out of range, with a hint when it looks like a percentage. */
  public static String outside(double value, String range, double most) {
    String shown = Math.abs(value) < 1e15 ? Numbers.plain(value) : String.valueOf(value);
    String hint =
        most <= 1 && value >= 2 && value <= 100
            ? " For " + shown + "%, write " + Numbers.plain(value / 100) + "."
            : "";
    return shown + " is out of range: it must be " + range + "." + hint;
  }
}
