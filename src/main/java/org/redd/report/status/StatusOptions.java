package org.redd.report.status;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.redd.status.StatusCriteria;
import org.redd.status.TrendMethod;
import org.redd.text.BadInputException;

/**
 * The flags of {@code redd status}, each null where it was not given.
 *
 * @param where the columns and values of the rows to keep
 */
public record StatusOptions(
    @Nullable Integer generation,
    @Nullable Double lower,
    @Nullable Double upper,
    @Nullable Boolean index,
    TrendMethod.@Nullable Smoothing smooth,
    @Nullable Integer changeYears,
    @Nullable String year,
    @Nullable String spawners,
    @Nullable String trend,
    @Nullable String stock,
    @Nullable Map<String, String> where) {
  static final int USUAL_GENERATION = 4;

  /** These, with the saved ones where none was given. */
  StatusOptions over(StatusOptions saved) {
    return new StatusOptions(
        either(generation, saved.generation),
        either(lower, saved.lower),
        either(upper, saved.upper),
        either(index, saved.index),
        either(smooth, saved.smooth),
        either(changeYears, saved.changeYears),
        either(year, saved.year),
        either(spawners, saved.spawners),
        either(trend, saved.trend),
        either(stock, saved.stock),
        either(where, saved.where));
  }

  TrendMethod method() {
    int years = within("--generation", generation, 1, 40, USUAL_GENERATION);
    return new TrendMethod(
        years,
        Objects.requireNonNullElse(smooth, TrendMethod.Smoothing.NONE),
        within("--change-years", changeYears, 3, 120, TrendMethod.plain(years).changeYears()));
  }

  StatusCriteria criteria() {
    boolean absolute = !Objects.requireNonNullElse(index, false);
    if (lower == null && upper == null) {
      return new StatusCriteria(absolute, null);
    }
    if (lower == null || upper == null) {
      throw new BadInputException("give both --lower and --upper, or neither.");
    }
    if (!(lower > 0 && lower <= upper && Double.isFinite(upper))) {
      throw new BadInputException(
          "--lower and --upper are numbers of spawners. Give a --lower above 0, and an --upper at least as large.");
    }
    return new StatusCriteria(absolute, new StatusCriteria.Benchmarks(lower, upper));
  }

  private static int within(
      String flag, @Nullable Integer years, int least, int most, int otherwise) {
    if (years != null && (years < least || years > most)) {
      throw new BadInputException(
          "%s %s: give from %s to %s years.".formatted(flag, years, least, most));
    }
    return years == null ? otherwise : years;
  }

  private static <T> @Nullable T either(@Nullable T given, @Nullable T saved) {
    return given != null ? given : saved;
  }
}
