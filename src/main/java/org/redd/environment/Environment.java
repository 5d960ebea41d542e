package org.redd.environment;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.random.Streams;
import org.redd.scenario.agent.DailyValue;
import org.redd.scenario.value.Judgement;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.TableColumns;
import org.redd.scenario.value.YearSpan;

/**
 * Turns a scenario's rates into series, and draws them afresh for each trial. A draw's key is
 * (seed, trial, the rate's path, year), so changing one rate never shifts the draws of another.
 */
public final class Environment {
  private final YearSpan years;
  private final YearSpan reported;
  private final Draws draws;
  private final RateForms forms;

  public Environment(YearSpan years, YearSpan reported) {
    this(years, reported, RateVariation.ALL);
  }

  public Environment(YearSpan years, YearSpan reported, RateVariation allowed) {
    this.years = years;
    this.reported = reported;
    draws = new Draws(allowed);
    forms = new RateForms(years, draws);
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
    return draws.variation();
  }

  /** The responses among the series made so far. */
  public List<ResponseUse> responses() {
    return forms.responses();
  }

  /** Draws every random series for a trial. */
  public void begin(long trialKey) {
    begin(trialKey, trialKey);
  }

  /** The same, with one key for what is drawn once a trial and another for what is drawn yearly. */
  public void begin(long parametersKey, long yearsKey) {
    forms.switches().forEach(each -> each.set(Judgement.UNKNOWN));
    draws.begin(parametersKey, yearsKey);
  }

  /** The switches among the series made so far. */
  public List<BeliefSwitch> switches() {
    return forms.switches();
  }

  /**
   * Fixes a coming year's rates by the switches as they now stand. The year after takes the same
   * until its own turn, for a hatchery that plans ahead.
   */
  public void decide(int year) {
    draws.refillSwitched(year);
    draws.refillSwitched(year + 1);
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
    return forms.series(rate, needed, DrawStream.of(rate.place()));
  }

  /**
   * One site's version of a rate. Its deviate is sqrt(c) times the rate's own plus sqrt(1 - c)
   * times the site's, so any two sites are correlated at c.
   */
  public Series local(Rate rate, YearSpan needed, Place shared, Place site, double correlation) {
    return forms.series(rate, needed, new DrawStream(shared.path(), site.path(), correlation));
  }

  /** A process over the simulated years. It is as random, or as held, as its parts. */
  public Series series(Autoregression process) {
    if (Stream.of(process.rho(), process.shock(), process.knownYear(), process.knownValue())
        .anyMatch(part -> part.varies() == Varies.BY_BELIEF)) {
      throw process
          .place()
          .error(
              "a curve's errors are drawn before any count, so they cannot go \"byBelief\". Switch \"productivity\" instead.");
    }
    Series series = new Series(years, Varies.BY_TRIAL);
    draws.eachTrial(() -> process.fill(series, years));
    return series;
  }

  /** Two series of all the simulated years, multiplied. */
  public Series product(Series one, Series other) {
    return draws.series(years, Varies.with(one, other), year -> one.in(year) * other.in(year));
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
    draws.eachTrial(
        () -> {
          series.draw(
              Streams.derive(draws.key(Rate.Period.YEAR), purpose), draws.allows(Rate.Period.YEAR));
          series.change(reported);
        });
    return series;
  }

  /** 1 in the years in which an event of some yearly chance happens, and 0 in the others. */
  public Series occurrences(Rate chance) {
    Series probability = series(chance);
    long purpose = Streams.purpose("occurs " + chance.place().path());
    if (probability.mayBe(p -> p > 0 && p < 1)) {
      draws.note(Rate.Period.YEAR);
    }
    IntToDoubleFunction luck =
        draws.allows(Rate.Period.YEAR)
            ? year -> Streams.uniform(draws.key(Rate.Period.YEAR, purpose, year))
            : year -> 0.5;
    return draws.series(
        years,
        Varies.drawnFrom(probability),
        year -> luck.applyAsDouble(year) < probability.in(year) ? 1 : 0);
  }

  /** A schedule or a column over the simulated years, with NaN in the years that it leaves out. */
  public Series whereGiven(Rate rate) {
    Rate none = new Rate.Constant(rate.place(), Double.NaN);
    if (rate instanceof Rate.ByYear schedule && schedule.otherwise() == null) {
      return series(new Rate.ByYear(rate.place(), schedule.byYear(), none));
    } else if (rate instanceof Rate.Column column
        && column.otherwise() == null
        && column.drawPer() == null) {
      return series(new Rate.ByYear(rate.place(), TableColumns.byYear(column), none));
    }
    throw rate.place()
        .error(
            "observed counts need their years: give \"byYear\" or a \"table\", with no \"otherwise\".");
  }
}
