package org.redd.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.MetricResult;
import org.redd.experiment.metrics.MetricResult.Target;
import org.redd.experiment.metrics.MetricResult.ValueKind;
import org.redd.text.Numbers;

/** A metric's numbers as text, with as many digits as it takes for rounding not to mislead. */
public final class Figures {
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
  private static final LocalDate START_OF_COMMON_YEAR = LocalDate.of(2001, 1, 1);
  private static final DateTimeFormatter DAY_AND_MONTH =
      DateTimeFormatter.ofPattern("d MMMM", Locale.ENGLISH);

  private Figures() {}

  public static String value(MetricResult metric) {
    return figure(metric, metric.estimate().value());
  }

  /** Such as {@code 3.7% to 4.5%} or {@code 0% to 2%, rough}; empty when there is no interval. */
  public static String interval(MetricResult metric) {
    Estimate estimate = metric.estimate();
    return hasInterval(estimate)
        ? figure(metric, estimate.lower())
            + " to "
            + figure(metric, estimate.upper())
            + (metric.rough() ? ", rough" : "")
        : "";
  }

  /** Such as {@code 4.1% (95% interval 3.7% to 4.5%)}. */
  public static String valueWithInterval(MetricResult metric) {
    String interval = interval(metric);
    String date = date(metric);
    return (date.isEmpty() ? value(metric) : "day " + value(metric) + ", " + date)
        + (interval.isEmpty() ? " (no interval)" : " (95% interval " + interval + ")");
  }

  /** Such as {@code about 22 July}; empty unless the metric is a day of the year. */
  public static String date(MetricResult metric) {
    double day = metric.estimate().value();
    return metric.scale() == ValueKind.DAY && Double.isFinite(day)
        ? "about " + DAY_AND_MONTH.format(START_OF_COMMON_YEAR.plusDays(Math.round(day) - 1))
        : "";
  }

  /** Such as {@code under 10%}, never rounded; empty when there is no target. */
  public static String target(MetricResult metric) {
    Target target = metric.target();
    if (target == null) {
      return "";
    }
    return (target.atLeast() ? "at least " : "under ")
        + print(metric.scale(), inPrintedUnits(metric.scale(), target.limit()));
  }

  /** Such as {@code 1 trial} or {@code 10,000 trials}. */
  public static String count(long number, String noun) {
    return Numbers.readable((double) number) + " " + noun + (number == 1 ? "" : "s");
  }

  public static String listed(List<String> parts) {
    int last = parts.size() - 1;
    return last == 0
        ? parts.get(0)
        : String.join(", ", parts.subList(0, last)) + " and " + parts.get(last);
  }

  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  static boolean hasInterval(Estimate estimate) {
    return Double.isFinite(estimate.lower()) && Double.isFinite(estimate.upper());
  }

  private static String figure(MetricResult metric, double value) {
    if (!Double.isFinite(value)) {
      return "no value";
    }
    BigDecimal exact = inPrintedUnits(metric.scale(), value);
    int decimals = usualDecimals(metric.scale(), exact);
    BigDecimal rounded = exact.setScale(decimals, RoundingMode.HALF_UP);
    // Ends at the latest when nothing is rounded away.
    while (misleads(metric, exact, rounded)) {
      rounded = exact.setScale(++decimals, RoundingMode.HALF_UP);
    }
    return print(metric.scale(), rounded);
  }

  private static int usualDecimals(ValueKind scale, BigDecimal exact) {
    return switch (scale) {
      case YEAR -> 0;
      case DAY -> 1;
      case PROPORTION -> Math.max(1, decimalsFor(1, exact));
      case NUMBER -> Math.max(0, decimalsFor(3, exact));
    };
  }

  private static int decimalsFor(int significantDigits, BigDecimal exact) {
    BigDecimal rounded = exact.round(new MathContext(significantDigits));
    return significantDigits - rounded.precision() + rounded.scale();
  }

  /** Whether rounding carries the value onto or over its target, or onto certainty. */
  private static boolean misleads(MetricResult metric, BigDecimal exact, BigDecimal rounded) {
    Target target = metric.target();
    if (target != null) {
      BigDecimal limit = inPrintedUnits(metric.scale(), target.limit());
      if (exact.compareTo(limit) != rounded.compareTo(limit)) {
        return true;
      }
    }
    return metric.scale() == ValueKind.PROPORTION
        && exact.compareTo(HUNDRED) != rounded.compareTo(HUNDRED);
  }

  private static BigDecimal inPrintedUnits(ValueKind scale, double value) {
    return BigDecimal.valueOf(value).movePointRight(scale == ValueKind.PROPORTION ? 2 : 0);
  }

  private static String print(ValueKind scale, BigDecimal number) {
    DecimalFormat format =
        new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(Locale.ROOT));
    format.setGroupingUsed(scale != ValueKind.YEAR);
    format.setMaximumFractionDigits(Math.max(0, number.scale()));
    return format.format(number) + (scale == ValueKind.PROPORTION ? "%" : "");
  }
}
