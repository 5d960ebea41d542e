package org.redd.view.recording;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.redd.lifecycle.Phase;

/** Dates for the schedule's time, which is in days from 1 January of the first year. */
public record Calendar(int firstYear) {
  private static final DateTimeFormatter MONTH =
      DateTimeFormatter.ofPattern("MMMM", Locale.ENGLISH);

  /** After the last of the model's moments in a day. */
  static final double END_OF_DAY = 0.99;

  static boolean startsMonth(int day) {
    return inYear(day).getDayOfMonth() == 1;
  }

  int year(int day) {
    return firstYear + day / Phase.DAYS_A_YEAR;
  }

  public int day(int year, Phase phase) {
    return newYear(year) + phase.day();
  }

  public int newYear(int year) {
    return (year - firstYear) * Phase.DAYS_A_YEAR;
  }

  /** The day of a decimal year. */
  int day(double date) {
    return (int) Math.round((date - firstYear) * Phase.DAYS_A_YEAR);
  }

  String month(int day) {
    return MONTH.format(inYear(day)) + " " + year(day);
  }

  public String date(int day) {
    return inYear(day).getDayOfMonth() + " " + month(day);
  }

  /** The model has no leap years, and nor had 2001. */
  private static LocalDate inYear(int day) {
    return LocalDate.ofYearDay(2001, day % Phase.DAYS_A_YEAR + 1);
  }
}
