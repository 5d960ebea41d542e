package org.redd.scenario.value;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The numbers inside a rate, whatever its form. */
public final class RateValues {
  private RateValues() {}

  /**
   * The value of each year or row, with a distribution's mean or median standing for it, and a
   * stressor's mean for the stressor.
   */
  public static DoubleStream central(@Nullable Rate rate) {
    if (rate instanceof Rate.Constant constant) {
      return DoubleStream.of(constant.value());
    } else if (rate instanceof Rate.Distribution drawn) {
      return central(drawn.centre());
    } else if (rate instanceof Rate.During span) {
      return DoubleStream.concat(central(span.during()), central(span.otherwise()));
    } else if (rate instanceof Rate.ByYear schedule) {
      return central(schedule.byYear().values().stream(), schedule.otherwise());
    } else if (rate instanceof Rate.ByBelief switched) {
      return central(switched.byBelief().values().stream(), switched.otherwise());
    } else if (rate instanceof Rate.Column column) {
      return column.drawPer() == null
          ? central(TableColumns.byYear(column).values().stream(), column.otherwise())
          : DoubleStream.concat(
              DoubleStream.of(TableColumns.all(column)).filter(value -> !Double.isNaN(value)),
              central(column.otherwise()));
    } else if (rate instanceof Rate.Response response) {
      return central(response.covariate()).map(new ResponseCurve(response)::at);
    } else if (rate instanceof Rate.Stressed stressed) {
      double factor =
          stressed.stressors().values().stream()
              .mapToDouble(stressor -> central(stressor).average().orElse(1))
              .reduce(1, (a, b) -> a * b);
      return central(stressed.base()).map(value -> stressed.range().cut(value * factor));
    }
    return DoubleStream.empty();
  }

  private static DoubleStream central(Stream<Rate> years, @Nullable Rate otherwise) {
    return DoubleStream.concat(years.flatMapToDouble(RateValues::central), central(otherwise));
  }

  /** The rate with NaN in the years in which chance has a say. */
  public static Rate certain(Rate rate) {
    Rate unknown = new Rate.Constant(rate.place(), Double.NaN);
    if (rate instanceof Rate.Distribution drawn) {
      return isAlways(drawn.spread(), 0) ? certain(drawn.centre()) : unknown;
    } else if (rate instanceof Rate.Column column && column.drawPer() != null) {
      return unknown;
    } else if (rate instanceof Rate.Response
        || rate instanceof Rate.Stressed
        || rate instanceof Rate.ByBelief) {
      return unknown;
    }
    return rate instanceof Rate.Constant ? rate : mapYears(rate, RateValues::certain);
  }

  /** Whether a rate is this one number throughout. */
  public static boolean isAlways(@Nullable Rate rate, double value) {
    return rate instanceof Rate.Constant constant && constant.value() == value;
  }

  /** The rate with each year's value changed. Refuses a rate that is drawn at random. */
  public static Rate map(Rate rate, DoubleUnaryOperator change) {
    if (rate instanceof Rate.Constant constant) {
      return new Rate.Constant(rate.place(), change.applyAsDouble(constant.value()));
    } else if (rate instanceof Rate.Response || rate instanceof Rate.Stressed) {
      throw rate.place()
          .error(
              "arithmetic cannot take a lever that holds a response or stressors. Give them to this path itself.");
    } else if (rate instanceof Rate.ByBelief switched) {
      Map<Judgement, Rate> changed = new LinkedHashMap<>();
      switched.judgements().forEach(each -> changed.put(each, map(switched.when(each), change)));
      return new Rate.ByBelief(rate.place(), changed, switched.trigger(), switched.stock(), null);
    }
    return mapYears(rate, part -> map(part, change));
  }

  /** Changes the rate of each year of a span, a schedule or a column. */
  private static Rate mapYears(Rate rate, UnaryOperator<Rate> change) {
    if (rate instanceof Rate.During span) {
      return new Rate.During(
          rate.place(),
          change.apply(span.during()),
          span.from(),
          span.to(),
          change.apply(span.otherwise()));
    } else if (rate instanceof Rate.ByYear schedule) {
      return schedule(rate.place(), schedule.byYear(), schedule.otherwise(), change);
    } else if (rate instanceof Rate.Column column && column.drawPer() == null) {
      return schedule(rate.place(), TableColumns.byYear(column), column.otherwise(), change);
    }
    throw rate.place()
        .error(
            "arithmetic cannot take a lever that is drawn at random. Give the lever a number or a schedule, or set this path itself.");
  }

  private static Rate schedule(
      Place place,
      Map<YearSpan, Rate> years,
      @Nullable Rate otherwise,
      UnaryOperator<Rate> change) {
    Map<YearSpan, Rate> changed = new LinkedHashMap<>();
    years.forEach((span, rate) -> changed.put(span, change.apply(rate)));
    return new Rate.ByYear(place, changed, otherwise == null ? null : change.apply(otherwise));
  }
}
