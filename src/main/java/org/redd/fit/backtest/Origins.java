package org.redd.fit.backtest;

import java.util.List;
import java.util.stream.IntStream;
import org.redd.text.BadInputException;

/** Evenly spaced years, each the last brood of one fit. */
public record Origins(int from, int to, int step) {
  /** FROM:TO:STEP, FROM:TO for every year, or one year. */
  public static Origins parse(String typed) {
    if (!typed.matches("\\d{1,4}(:\\d{1,4}){0,2}")) {
      throw refusal(typed);
    }
    int[] parts = List.of(typed.split(":", -1)).stream().mapToInt(Integer::parseInt).toArray();
    return new Origins(parts[0], parts[parts.length > 1 ? 1 : 0], parts.length > 2 ? parts[2] : 1);
  }

  void check() {
    if (from > to || step < 1 || from < 0 || Math.max(to, step) > 9999) {
      throw refusal(toString());
    }
  }

  private static BadInputException refusal(String typed) {
    return new BadInputException(
        "--origins %s: give brood years as FROM:TO:STEP, such as 1985:2007:2, with the earlier first and a step of at least 1."
            .formatted(typed));
  }

  IntStream years() {
    return IntStream.iterate(from, year -> year <= to, year -> year + step);
  }

  @Override
  public String toString() {
    return from + ":" + to + ":" + step;
  }
}
