package org.redd.scenario.value;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The numbers inside a rate, whatever its form. */
public final class RateValues {
  private RateValues() {}

  /** The value of each year or row, with a distribution's mean or median standing for it. */
  public static DoubleStream central(@Nullable Rate rate) {
    if (rate instanceof Rate.Constant constant) {
      return DoubleStream.of(constant.value());
    } else if (rate instanceof Rate.Distribution drawn) {
      return central(drawn.centre());
    } else if (rate instanceof Rate.During span) {
      return DoubleStream.concat(central(span.during()), central(span.otherwise()));
    } else if (rate instanceof Rate.ByYear schedule) {
      return central(schedule.byYear().values().stream(), schedule.otherwise());
    } else if (rate instanceof Rate.Column column) {
      return column.drawPer() == null
          ? central(TableColumns.byYear(column).values().stream(), column.otherwise())
          : DoubleStream.concat(
              DoubleStream.of(TableColumns.all(column)).filter(value -> !Double.isNaN(value)),
              central(column.otherwise()));
    }
    return DoubleStream.empty();
  }

  private static DoubleStream central(Stream<Rate> years, @Nullable Rate otherwise) {
    return DoubleStream.concat(years.flatMapToDouble(RateValues::central), central(otherwise));
  }

  /** Whether a rate is this one number throughout. */
  public static boolean isAlways(@Nullable Rate rate, double value) {
    return rate instanceof Rate.Constant constant && constant.value() == value;
  }

  /** The rate with each year's value changed. Refuses a rate that is drawn at random. */
  public static Rate map(Rate rate, DoubleUnaryOperator change) {
    if (rate instanceof Rate.Constant constant) {
      return new Rate.Constant(rate.place(), change.applyAsDouble(constant.value()));
    } else if (rate instanceof Rate.During span) {
      return new Rate.During(
          rate.place(),
          map(span.during(), change),
          span.from(),
          span.to(),
          map(span.otherwise(), change));
    } else if (rate instanceof Rate.ByYear schedule) {
      return map(rate.place(), schedule.byYear(), schedule.otherwise(), change);
    } else if (rate instanceof Rate.Column column && column.drawPer() == null) {
      return map(rate.place(), TableColumns.byYear(column), column.otherwise(), change);
    }
    throw rate.place()
        .error(
            "arithmetic cannot take a lever that is drawn at random. Give the lever a number or a schedule, or set this path itself.");
  }

  private static Rate map(
      Place place,
      Map<YearSpan, Rate> years,
      @Nullable Rate otherwise,
      DoubleUnaryOperator change) {
    Map<YearSpan, Rate> changed = new LinkedHashMap<>();
    years.forEach((span, rate) -> changed.put(span, map(rate, change)));
    return new Rate.ByYear(place, changed, otherwise == null ? null : map(otherwise, change));
  }
}
