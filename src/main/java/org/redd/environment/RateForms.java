package org.redd.environment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.redd.random.Streams;
import org.redd.scenario.value.Judgement;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.RateValues;
import org.redd.scenario.value.ResponseCurve;
import org.redd.scenario.value.TableColumns;
import org.redd.scenario.value.YearSpan;
import org.redd.text.Numbers;

/** Makes the series of each form of rate, from the series of its parts. */
final class RateForms {
  private final YearSpan years;
  private final Draws draws;
  private final Map<Rate.Response, ResponseUse> responses = new LinkedHashMap<>();
  private final List<BeliefSwitch> switches = new ArrayList<>();

  RateForms(YearSpan simulated, Draws draws) {
    years = simulated;
    this.draws = draws;
  }

  List<ResponseUse> responses() {
    return List.copyOf(responses.values());
  }

  List<BeliefSwitch> switches() {
    return List.copyOf(switches);
  }

  Series series(Rate rate, YearSpan span, DrawStream enclosing) {
    DrawStream stream = rate.place().isLever() ? DrawStream.of(rate.place()) : enclosing;
    if (rate instanceof Rate.Distribution distribution) {
      return drawn(distribution, span, stream);
    } else if (rate instanceof Rate.ByYear schedule) {
      return scheduled(schedule.byYear(), schedule.otherwise(), rate.place(), span, stream);
    } else if (rate instanceof Rate.During during) {
      Map<YearSpan, Rate> schedule =
          Map.of(new YearSpan(during.from(), during.to()), during.during());
      return scheduled(schedule, during.otherwise(), rate.place(), span, stream);
    } else if (rate instanceof Rate.Column column) {
      return column.drawPer() == null
          ? scheduled(TableColumns.byYear(column), column.otherwise(), rate.place(), span, stream)
          : resampled(column, span, stream);
    } else if (rate instanceof Rate.Response response) {
      return response(response, span);
    } else if (rate instanceof Rate.Stressed stressed) {
      return stressed(stressed, span, stream);
    } else if (rate instanceof Rate.ByBelief believed) {
      return byBelief(believed, span, stream);
    }
    double value = ((Rate.Constant) rate).value();
    return draws.series(span, Varies.NEVER, year -> value);
  }

  private Series withOwnDraws(Rate rate, YearSpan span) {
    return series(rate, span, DrawStream.of(rate.place()));
  }

  /** Every case is drawn for every year, so what managers believe shifts no draw. */
  private Series byBelief(Rate.ByBelief rate, YearSpan span, DrawStream stream) {
    Map<Judgement, Series> cases = new EnumMap<>(Judgement.class);
    rate.judgements().forEach(each -> cases.put(each, series(rate.when(each), span, stream)));
    BeliefSwitch belief = new BeliefSwitch(rate);
    switches.add(belief);
    return draws.series(
        span, Varies.BY_BELIEF, year -> requireNonNull(cases.get(belief.judgement())).in(year));
  }

  /** The covariate has draws of its own, which all sites share. */
  private Series response(Rate.Response rate, YearSpan span) {
    ResponseCurve curve = new ResponseCurve(rate);
    Series covariate = withOwnDraws(rate.covariate(), span);
    Series certain =
        covariate.isRandom() || draws.holdsAny()
            ? withOwnDraws(RateValues.certain(rate.covariate()), span)
            : covariate;
    for (int year = span.first(); year <= span.last(); year++) {
      if (curve.excludes(certain.in(year))) {
        throw rate.place()
            .error(
                "the covariate is %s in %s, and the response's table runs from %s. Extend the table, or check the covariate's units."
                    .formatted(Numbers.plain(certain.in(year), 6), year, curve.ends()));
      }
    }
    responses
        .computeIfAbsent(rate, first -> new ResponseUse(rate, new LinkedHashSet<>(), years))
        .spans()
        .add(span);
    return draws.series(span, Varies.with(covariate), year -> curve.at(covariate.in(year)));
  }

  /** The base keeps the draws that it would have alone, so trials pair with and without stress. */
  private Series stressed(Rate.Stressed rate, YearSpan span, DrawStream stream) {
    List<Series> factors = new ArrayList<>(List.of(series(rate.base(), span, stream)));
    rate.stressors().values().forEach(stressor -> factors.add(withOwnDraws(stressor, span)));
    return draws.series(
        span,
        Varies.with(factors.toArray(Series[]::new)),
        year -> {
          double product = 1;
          for (Series factor : factors) {
            product *= factor.in(year);
          }
          return rate.range().cut(product);
        });
  }

  private Series drawn(Rate.Distribution rate, YearSpan span, DrawStream stream) {
    Series centre = series(rate.centre(), span, stream.of("centre"));
    Series spread = series(rate.spread(), span, stream.of("spread"));
    Deviates deviates = new Deviates(rate, stream, span, years.first());
    if (spread.mayBe(value -> value != 0)) {
      draws.note(rate.per());
    }
    draws.eachTrial(
        draws.allows(rate.per()) ? () -> deviates.draw(draws.key(rate.per())) : deviates::hold);
    Quantiles quantiles = new Quantiles(rate);
    if (!centre.isRandom() && !spread.isRandom()) {
      // Refuse an impossible mean and SD now, not in the middle of a run.
      span.stream().forEach(year -> quantiles.at(0, centre.in(year), spread.in(year)));
    }
    return draws.series(
        span,
        Varies.drawnFrom(centre, spread),
        year -> quantiles.at(deviates.in(year), centre.in(year), spread.in(year)));
  }

  private Series scheduled(
      Map<YearSpan, Rate> schedule,
      @Nullable Rate otherwise,
      Place place,
      YearSpan span,
      DrawStream stream) {
    @Nullable Series[] sources = new Series[span.length()];
    schedule.forEach(
        (when, rate) -> {
          YearSpan part = when.overlap(span);
          if (part.length() > 0) {
            int from = part.first() - span.first();
            Arrays.fill(sources, from, from + part.length(), series(rate, part, stream));
          }
        });
    for (int from = 0; from < sources.length; from++) {
      int to = from;
      while (to < sources.length && sources[to] == null) {
        to++;
      }
      if (to > from) {
        YearSpan gap = new YearSpan(span.first() + from, span.first() + to - 1);
        if (otherwise == null) {
          throw place.error(
              "there is no value for %s, and the run needs %s. Add those years, or an \"otherwise\"."
                  .formatted(gap, span));
        }
        Arrays.fill(sources, from, to, series(otherwise, gap, stream));
      }
    }
    Series[] byYear = Stream.of(sources).map(Objects::requireNonNull).toArray(Series[]::new);
    return draws.series(span, Varies.with(byYear), year -> byYear[year - span.first()].in(year));
  }

  /** Columns of the same rows take the same row, which keeps a posterior's joint structure. */
  private Series resampled(Rate.Column column, YearSpan span, DrawStream stream) {
    double[] values = TableColumns.all(column);
    Rate otherwise = column.otherwise();
    Series blank =
        otherwise == null ? new Series(span, Varies.NEVER) : series(otherwise, span, stream);
    Rate.Period per = requireNonNull(column.drawPer());
    if (Arrays.stream(values).anyMatch(value -> Double.compare(value, values[0]) != 0)) {
      draws.note(per);
    }
    if (!draws.allows(per)) {
      return median(values, blank, span);
    }
    long purpose =
        Streams.purpose(column.sharesRow() ? TableColumns.rowsName(column) : stream.name());
    return draws.series(
        span,
        Varies.drawnFrom(blank),
        year -> {
          double value = values[Streams.index(draws.key(per, purpose, year), values.length)];
          return Double.isNaN(value) ? blank.in(year) : value;
        });
  }

  private Series median(double[] values, Series blank, YearSpan span) {
    if (Arrays.stream(values).noneMatch(Double::isNaN)) {
      double median = StatUtils.percentile(values, 50);
      return draws.series(span, Varies.NEVER, year -> median);
    }
    return draws.series(
        span,
        Varies.with(blank),
        year ->
            StatUtils.percentile(
                Arrays.stream(values).map(v -> Double.isNaN(v) ? blank.in(year) : v).toArray(),
                50));
  }
}
