package org.redd.environment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.redd.random.Streams;
import org.redd.scenario.agent.DailyValue;
import org.redd.scenario.value.Judgement;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.RateValues;
import org.redd.scenario.value.ResponseCurve;
import org.redd.scenario.value.TableColumns;
import org.redd.scenario.value.YearSpan;
import org.redd.text.Numbers;

/**
 * Turns a scenario's rates into series, and draws them afresh for each trial. A draw's key is
 * (seed, trial, the rate's path, year), so changing one rate never shifts the draws of another.
 */
public final class Environment {
  private final YearSpan years;
  private final YearSpan reported;
  private final List<Runnable> redraws = new ArrayList<>();
  private final Map<Rate.Response, ResponseUse> responses = new LinkedHashMap<>();
  private final List<BeliefSwitch> switches = new ArrayList<>();

  /** The series that rest on a switch, each after those that it is made from. */
  private final List<Series> switched = new ArrayList<>();

  private final RateVariation allowed;
  private RateVariation present = RateVariation.NONE;
  private long parametersKey;
  private long yearsKey;

  public Environment(YearSpan years, YearSpan reported) {
    this(years, reported, RateVariation.ALL);
  }

  public Environment(YearSpan years, YearSpan reported, RateVariation allowed) {
    this.allowed = allowed;
    this.years = years;
    this.reported = reported;
  }

  /** The simulated years after the lead-in. */
  public YearSpan reported() {
    return reported;
  }

  /** The simulated years. */
  public YearSpan years() {
    return years;
  }

  /** The years that have a spring: the first one starts in June. */
  public YearSpan springs() {
    return new YearSpan(years.first() + 1, years.last());
  }

  /** The kinds of draw that the series made so far have, whether or not they are held. */
  public RateVariation variation() {
    return present;
  }

  /** The responses among the series made so far. */
  public List<ResponseUse> responses() {
    return List.copyOf(responses.values());
  }

  /** Draws every random series for a trial. */
  public void begin(long trialKey) {
    begin(trialKey, trialKey);
  }

  /** The same, with one key for what is drawn once a trial and another for what is drawn yearly. */
  public void begin(long parametersKey, long yearsKey) {
    this.parametersKey = parametersKey;
    this.yearsKey = yearsKey;
    switches.forEach(each -> each.set(Judgement.UNKNOWN));
    for (Runnable redraw : redraws) {
      redraw.run();
    }
  }

  /** The switches among the series made so far. */
  public List<BeliefSwitch> switches() {
    return List.copyOf(switches);
  }

  /**
   * Fixes a coming year's rates by the switches as they now stand. The year after takes the same
   * until its own turn, for a hatchery that plans ahead.
   */
  public void decide(int year) {
    for (Series series : switched) {
      series.refill(year);
      series.refill(year + 1);
    }
  }

  /** A rate that may be left out, over all the simulated years. */
  public @Nullable Series seriesIfGiven(@Nullable Rate rate) {
    return rate == null ? null : series(rate);
  }

  /** A rate over all the simulated years. */
  public Series series(Rate rate) {
    return series(rate, years);
  }

  /** A rate over the years in which a process needs it. Refuses a rate that misses one. */
  public Series series(Rate rate, YearSpan needed) {
    return series(rate, needed, DrawStream.of(rate.place()));
  }

  /**
   * One site's version of a rate. Its deviate is sqrt(c) times the rate's own plus sqrt(1 - c)
   * times the site's, so any two sites are correlated at c.
   */
  public Series local(Rate rate, YearSpan needed, Place shared, Place site, double correlation) {
    return series(rate, needed, new DrawStream(shared.path(), site.path(), correlation));
  }

  /** A process over the simulated years. It is as random, or as held, as its parts. */
  public Series series(Autoregression process) {
    if (Stream.of(process.rho(), process.shock(), process.knownYear(), process.knownValue())
        .anyMatch(switched::contains)) {
      throw process
          .place()
          .error(
              "a curve's errors are drawn before any count, so they cannot go \"byBelief\". Switch \"productivity\" instead.");
    }
    Series series = new Series(years, true);
    redraws.add(() -> process.fill(series, years));
    return series;
  }

  /** Two series of all the simulated years, multiplied. */
  public Series product(Series one, Series other) {
    Series product =
        fill(years, one.isRandom() || other.isRandom(), year -> one.in(year) * other.in(year));
    if (switched.contains(one) || switched.contains(other)) {
      switched.add(product);
    }
    return product;
  }

  /** A temperature on each day. A stock's river, lake and gravel each have their own chance. */
  public DailySeries temperature(DailyValue value) {
    return daily(value, false);
  }

  /** A flow on each day. */
  public DailySeries flow(DailyValue value) {
    return daily(value, true);
  }

  private DailySeries daily(DailyValue value, boolean logScale) {
    DailySeries series = new DailySeries(value, logScale, years);
    long purpose = Streams.purpose(value.place().path());
    redraws.add(
        () -> {
          series.draw(Streams.derive(yearsKey, purpose), allowed.years());
          series.change(reported);
        });
    return series;
  }

  /** 1 in the years in which an event of some yearly chance happens, and 0 in the others. */
  public Series occurrences(Rate chance) {
    int before = switches.size();
    Series probability = series(chance);
    long purpose = Streams.purpose("occurs " + chance.place().path());
    if (mayBe(probability, years, p -> p > 0 && p < 1)) {
      present = present.with(true);
    }
    IntToDoubleFunction luck =
        allowed.years()
            ? year -> Streams.uniform(Streams.derive(Streams.derive(yearsKey, purpose), year))
            : year -> 0.5;
    Series happens =
        fill(years, true, year -> luck.applyAsDouble(year) < probability.in(year) ? 1 : 0);
    if (switches.size() > before) {
      switched.add(happens);
    }
    return happens;
  }

  /** A schedule or a column over the simulated years, with NaN in the years that it leaves out. */
  public Series whereGiven(Rate rate) {
    Rate none = new Rate.Constant(rate.place(), Double.NaN);
    DrawStream stream = DrawStream.of(rate.place());
    if (rate instanceof Rate.ByYear schedule && schedule.otherwise() == null) {
      return series(new Rate.ByYear(rate.place(), schedule.byYear(), none), years, stream);
    } else if (rate instanceof Rate.Column column
        && column.otherwise() == null
        && column.drawPer() == null) {
      return scheduled(TableColumns.byYear(column), none, rate.place(), years, stream);
    }
    throw rate.place()
        .error(
            "observed counts need their years: give \"byYear\" or a \"table\", with no \"otherwise\".");
  }

  private Series series(Rate rate, YearSpan span, DrawStream enclosing) {
    int before = switches.size();
    Series series = ofForm(rate, span, enclosing);
    if (switches.size() > before) {
      switched.add(series);
    }
    return series;
  }

  private Series ofForm(Rate rate, YearSpan span, DrawStream enclosing) {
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
    return fill(span, false, year -> value);
  }

  /** Every case is drawn for every year, so what managers believe shifts no draw. */
  private Series byBelief(Rate.ByBelief rate, YearSpan span, DrawStream stream) {
    Map<Judgement, Series> cases = new EnumMap<>(Judgement.class);
    rate.judgements().forEach(each -> cases.put(each, series(rate.when(each), span, stream)));
    BeliefSwitch belief = new BeliefSwitch(rate);
    switches.add(belief);
    return fill(span, true, year -> requireNonNull(cases.get(belief.judgement())).in(year));
  }

  /** The covariate has draws of its own, which all sites share. */
  private Series response(Rate.Response rate, YearSpan span) {
    ResponseCurve curve = new ResponseCurve(rate);
    Series covariate = series(rate.covariate(), span);
    Series certain =
        covariate.isRandom() || !allowed.equals(RateVariation.ALL)
            ? series(RateValues.certain(rate.covariate()), span)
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
    return fill(span, covariate.isRandom(), year -> curve.at(covariate.in(year)));
  }

  /** The base keeps the draws that it would have alone, so trials pair with and without stress. */
  private Series stressed(Rate.Stressed rate, YearSpan span, DrawStream stream) {
    List<Series> factors = new ArrayList<>(List.of(series(rate.base(), span, stream)));
    rate.stressors().values().forEach(stressor -> factors.add(series(stressor, span)));
    return fill(
        span,
        factors.stream().anyMatch(Series::isRandom),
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
    boolean yearly = rate.per() != Rate.Period.TRIAL;
    if (mayBe(spread, span, value -> value != 0)) {
      present = present.with(yearly);
    }
    redraws.add(allowed.includes(yearly) ? () -> deviates.draw(key(yearly)) : deviates::hold);
    Quantiles quantiles = new Quantiles(rate);
    if (!centre.isRandom() && !spread.isRandom()) {
      // Refuse an impossible mean and SD now, not in the middle of a run.
      IntStream.rangeClosed(span.first(), span.last())
          .forEach(year -> quantiles.at(0, centre.in(year), spread.in(year)));
    }
    return fill(
        span, true, year -> quantiles.at(deviates.in(year), centre.in(year), spread.in(year)));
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
    boolean random = Arrays.stream(sources).anyMatch(source -> requireNonNull(source).isRandom());
    return fill(span, random, year -> requireNonNull(sources[year - span.first()]).in(year));
  }

  /** Columns of the same rows take the same row, which keeps a posterior's joint structure. */
  private Series resampled(Rate.Column column, YearSpan span, DrawStream stream) {
    double[] values = TableColumns.all(column);
    Rate otherwise = column.otherwise();
    Series blank = otherwise == null ? new Series(span, false) : series(otherwise, span, stream);
    boolean yearly = column.drawPer() == Rate.Period.YEAR;
    if (Arrays.stream(values).anyMatch(value -> Double.compare(value, values[0]) != 0)) {
      present = present.with(yearly);
    }
    if (!allowed.includes(yearly)) {
      return median(values, blank, span);
    }
    long purpose =
        Streams.purpose(column.sharesRow() ? TableColumns.rowsName(column) : stream.name());
    return fill(
        span,
        true,
        year -> {
          long key = Streams.derive(Streams.derive(key(yearly), purpose), yearly ? year : -1);
          double value = values[Streams.index(key, values.length)];
          return Double.isNaN(value) ? blank.in(year) : value;
        });
  }

  private Series median(double[] values, Series blank, YearSpan span) {
    if (Arrays.stream(values).noneMatch(Double::isNaN)) {
      double median = StatUtils.percentile(values, 50);
      return fill(span, false, year -> median);
    }
    return fill(
        span,
        blank.isRandom(),
        year ->
            StatUtils.percentile(
                Arrays.stream(values).map(v -> Double.isNaN(v) ? blank.in(year) : v).toArray(),
                50));
  }

  private long key(boolean yearly) {
    return yearly ? yearsKey : parametersKey;
  }

  private static boolean mayBe(Series series, YearSpan span, DoublePredicate test) {
    return series.isRandom()
        || IntStream.rangeClosed(span.first(), span.last()).mapToDouble(series::in).anyMatch(test);
  }

  /** Redraws run in the order made, so a series is always drawn after those it is made from. */
  private Series fill(YearSpan span, boolean random, IntToDoubleFunction valueInYear) {
    Series series = new Series(span, random);
    if (random) {
      redraws.add(() -> series.fill(valueInYear));
    } else {
      series.fill(valueInYear);
    }
    return series;
  }
}
