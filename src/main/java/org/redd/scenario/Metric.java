package org.redd.scenario;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Keys;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.scenario.value.YearSpan;

/** A number worked out for each trial and then summed up over trials. */
public record Metric(
    Place place,
    @Key("How the years of a trial become one number") Statistic statistic,
    @Key(value = "The tests that a year must all pass", otherwise = "[]") List<Condition> when,
    @Key("The quantity, for a statistic that takes one in place of tests") @Nullable Quantity of,
    @Key("A quantity that weights the years of a mean") @Nullable Quantity weightedBy,
    @Key(
            value = "Years averaged at each end, for last and growth",
            range = Range.YEARS,
            otherwise = "1")
        int meanOf,
    @Key(value = "The first year measured", range = Range.YEAR) @Nullable Integer from,
    @Key(value = "The last year measured", range = Range.YEAR) @Nullable Integer to,
    @Key(value = "The kind of unit it is measured on", otherwise = "stocks") Unit.Kind on,
    @Key("Names of the only units to measure it on") @Nullable List<String> units,
    @Key(value = "How the trials become one number", otherwise = "mean") OverTrials overTrials,
    @Key(
            value = "Percentiles over trials to report too",
            range = Range.PERCENTILE,
            otherwise = "[]")
        List<Integer> percentiles,
    @Key("What it must be for the population to count as viable") @Nullable Goal target,
    @Key(value = "A sum, such as a budget, to be divided by the result", range = Range.POSITIVE)
        @Nullable Double divides,
    @Key("Which way is better, for ranking strategies; its target tells if left out")
        @Nullable Better better) {

  /** The direction in which a metric improves. */
  public enum Better {
    HIGHER,
    LOWER
  }

  public Metric {
    if (statistic.takesTests() ? when.isEmpty() || of != null : of == null || !when.isEmpty()) {
      throw place.error(
          "the statistic %s takes \"%s\" and not \"%s\"."
              .formatted(
                  Keys.word(statistic),
                  statistic.takesTests() ? "when" : "of",
                  statistic.takesTests() ? "of" : "when"));
    }
    if (meanOf > 1 && statistic != Statistic.LAST && statistic != Statistic.GROWTH) {
      throw place.error(
          "\"meanOf\" here serves last and growth only. For a test, put it in \"when\".");
    }
    if (overTrials == OverTrials.POOLED && statistic != Statistic.MEDIAN) {
      throw place.error("only a median can be pooled. Change \"overTrials\".");
    }
    if (divides != null && (overTrials == OverTrials.MEAN || !percentiles.isEmpty())) {
      throw place.error(
          "\"divides\" needs \"overTrials\" to be median or pooled, and no percentiles.");
    }
    if (weightedBy != null && statistic != Statistic.MEAN) {
      throw place.error("\"weightedBy\" serves the statistic mean only. Remove it.");
    }
    if (statistic.isYesOrNo() && overTrials == OverTrials.MEDIAN) {
      throw place.error("a probability is a mean over trials. Remove \"overTrials\".");
    }
    if (target != null && statistic.isChance()) {
      Optional<String> problem = Range.PROPORTION.problem(target.limit());
      if (problem.isPresent()) {
        throw target.place().error(problem.get());
      }
    }
  }

  /** Ways to turn the years of a trial into one number. */
  public enum Statistic {
    ANY_YEAR,
    EVERY_YEAR,
    LAST_YEAR,
    SHARE_OF_YEARS,
    NUMBER_OF_YEARS,
    /** The first year that passes the tests; no value in a trial where none does. */
    FIRST_YEAR,
    MEAN,
    /** One year of none makes it 0. */
    GEOMETRIC_MEAN,
    HARMONIC_MEAN,
    MEDIAN,
    MINIMUM,
    CV,
    LAST,
    /** The mean at the end over the mean at the start. */
    GROWTH;

    boolean takesTests() {
      return compareTo(FIRST_YEAR) <= 0;
    }

    public boolean isYesOrNo() {
      return compareTo(LAST_YEAR) <= 0;
    }

    /** Whether its mean is the chance that a trial, or a year of one, passes the tests. */
    public boolean isChance() {
      return isYesOrNo() || this == SHARE_OF_YEARS;
    }
  }

  /** Ways to turn the trials into one number. */
  public enum OverTrials {
    MEAN,
    MEDIAN,
    /** For the statistic median: over all years of all trials together. */
    POOLED
  }

  /** A limit on a metric's estimate. */
  public record Goal(
      Place place,
      @Key("The estimate must be under this") @Nullable Double below,
      @Key("The estimate must be at or over this") @Nullable Double atLeast) {

    public Goal {
      if ((below == null) == (atLeast == null)) {
        throw place.error("give one of \"below\" and \"atLeast\".");
      }
    }

    public double limit() {
      return below != null ? below : requireNonNull(atLeast);
    }
  }

  /** The years measured: by default every reported year that has the earlier years it needs. */
  public YearSpan years(Model.Years years) {
    int earliest = Math.max(years.reported().first(), years.first() + yearsBack());
    return new YearSpan(from != null ? from : earliest, to != null ? to : years.last());
  }

  /** The metric for one unit, with that unit's benchmarks put in. */
  public Metric of(Unit unit) {
    return with(when.stream().map(test -> test.on(unit)).toList(), from);
  }

  Metric startingIn(int year) {
    return with(when, year);
  }

  private Metric with(List<Condition> tests, @Nullable Integer firstYear) {
    return new Metric(
        place,
        statistic,
        tests,
        of,
        weightedBy,
        meanOf,
        firstYear,
        to,
        on,
        units,
        overTrials,
        percentiles,
        target,
        divides,
        better);
  }

  /** The quantities that it reads. */
  public Stream<Quantity> quantities() {
    return Stream.concat(
        Stream.of(of, weightedBy).filter(Objects::nonNull), when.stream().map(Condition::quantity));
  }

  /** Whether it is measured on a unit. */
  public boolean covers(Unit unit) {
    return units == null ? unit.kind() == on : units.contains(unit.name());
  }

  void requireWithin(Model.Years years) {
    YearSpan measured = years(years);
    YearSpan possible = new YearSpan(years.first() + yearsBack(), years.last());
    if (measured.length() < meanOf || !measured.overlap(possible).equals(measured)) {
      throw place.error(
          ("it measures %s to %s and reads %s earlier years, but the simulation runs from %s to %s."
                  + " Change \"from\" and \"to\", or the scenario's years.")
              .formatted(
                  measured.first(), measured.last(), yearsBack(), years.first(), years.last()));
    }
  }

  int yearsBack() {
    return when.stream().mapToInt(Condition::yearsBack).max().orElse(0);
  }
}
