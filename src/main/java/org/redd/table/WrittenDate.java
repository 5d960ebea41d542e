package org.redd.table;

import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A date as people and loggers write it, with or without its year. */
public record WrittenDate(@Nullable Integer year, MonthDay monthDay) {
  /** Every simulated year has this many days. */
  public static final int DAYS = 365;

  private static final int COMMON_YEAR = 2001;
  private static final DateTimeFormatter IN_WORDS =
      DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH);

  private static final String DAY = "(?<day>\\d{1,2})";
  private static final String NAMED_DAY = DAY + "(?:st|nd|rd|th)?";
  private static final String MONTH = "(?<month>\\d{1,2})";
  private static final String NAME = "(?<month>[a-z]{3,9})\\.?";
  private static final String YEAR = "(?<year>\\d{4}|\\d{2})";
  private static final Pattern[] PLAIN = {
    form("(?<year>\\d{4})[-/.]" + MONTH + "[-/.]" + DAY),
    form("(?<year>)" + MONTH + "-" + DAY),
    form(NAMED_DAY + "[- ]?" + NAME + "(?:,?[- ]?" + YEAR + ")?"),
    form(NAME + "[- ]?" + NAMED_DAY + "(?:,?[- ]" + YEAR + ")?"),
    form("the date (?<year>\\d{4})-" + MONTH + "-" + DAY + " in \\w+")
  };

  /** Which comes first in a date such as 03/04/2012. */
  public enum Order {
    DAY_FIRST(DAY + "[-/.]" + MONTH),
    MONTH_FIRST(MONTH + "[-/.]" + DAY);

    private final Pattern form;

    Order(String start) {
      form = form(start + "[-/.]" + YEAR);
    }

    Optional<WrittenDate> read(String text) {
      return WrittenDate.read(text, form);
    }
  }

  /** A time of day may follow, and is passed over. */
  private static Pattern form(String date) {
    return Pattern.compile(date + "(?:(?:T|,? +)\\d{1,2}:\\d\\d.*)?", Pattern.CASE_INSENSITIVE);
  }

  /** A date that can be read in only one way: 2005-07-15, 07-15, 15 July or July 15. */
  public static Optional<WrittenDate> read(String text) {
    return Arrays.stream(PLAIN).flatMap(form -> read(text, form).stream()).findFirst();
  }

  private static Optional<WrittenDate> read(String text, Pattern form) {
    Matcher parts = form.matcher(text.strip());
    if (!parts.matches()) {
      return Optional.empty();
    }
    String digits = parts.group("year");
    Integer year = digits == null || digits.isEmpty() ? null : fullYear(digits);
    return of(year, month(parts.group("month")), Integer.parseInt(parts.group("day")));
  }

  /** Nothing if the calendar has no such day. */
  static Optional<WrittenDate> of(@Nullable Integer year, int month, int day) {
    boolean exists =
        month >= 1
            && month <= 12
            && day >= 1
            && day <= Month.of(month).length(year == null || Year.isLeap(year));
    return exists ? Optional.of(new WrittenDate(year, MonthDay.of(month, day))) : Optional.empty();
  }

  /** As in Excel, 29 is 2029 and 30 is 1930. */
  private static int fullYear(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() > 2 ? year : year + (year < 30 ? 2000 : 1900);
  }

  /** From 1, or 0 for a word that starts no month's name. */
  private static int month(String text) {
    if (Character.isDigit(text.charAt(0))) {
      return Integer.parseInt(text);
    }
    return Arrays.stream(Month.values())
        .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
        .mapToInt(Month::getValue)
        .findFirst()
        .orElse(0);
  }

  /** From 1 to 365 whatever the year: 29 February counts as the 28th. */
  public int dayOfYear() {
    return monthDay.atYear(COMMON_YEAR).getDayOfYear();
  }

  /** A day of the year as "15 July". Days before 1 and after 365 are in the years beside it. */
  public static String inWords(int day) {
    return IN_WORDS.format(LocalDate.ofYearDay(COMMON_YEAR, Math.floorMod(day - 1, DAYS) + 1));
  }
}
