package org.redd.scenario;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;

/** A test of a quantity in one year. */
public record Condition(
    Place place,
    @Key("What is tested") Quantity quantity,
    @Key(
            value = "Test the mean of this many years, ending with this one",
            range = Range.YEARS,
            otherwise = "1")
        int meanOf,
    @Key(
            value = "The kind of that mean; a geometric one is 0 if any year is",
            otherwise = "arithmetic")
        Mean mean,
    @Key("True when under this") @Nullable Double below,
    @Key("True when at or under this") @Nullable Double atMost,
    @Key("True when over this") @Nullable Double above,
    @Key("True when at or over this") @Nullable Double atLeast,
    @Key(value = "True when over its own value this many years before", range = Range.YEARS)
        @Nullable Integer aboveYearsBefore,
    @Key("A benchmark of each stock or group; the limit is then a multiple of it")
        @Nullable String benchmark,
    @Key(
            value = "Apply the test to this many years, ending with this one",
            range = Range.YEARS,
            otherwise = "1")
        int ofLast,
    @Key(value = "In how many of those years it must hold; all if left out", range = Range.YEARS)
        @Nullable Integer inAtLeast) {

  /** The ways to average a test's years. */
  public enum Mean {
    ARITHMETIC,
    GEOMETRIC
  }

  public Condition {
    if (Stream.of(below, atMost, above, atLeast, aboveYearsBefore).filter(Objects::nonNull).count()
        != 1) {
      throw place.error("give one of below, atMost, above, atLeast and aboveYearsBefore.");
    }
    if (inAtLeast != null && inAtLeast > ofLast) {
      throw place.error("\"inAtLeast\" cannot be more than \"ofLast\".");
    }
    Range range = quantity.isProportion() ? Range.PROPORTION : Range.NOT_NEGATIVE;
    Optional<String> problem =
        Stream.of(below, atMost, above, atLeast)
            .filter(Objects::nonNull)
            .findFirst()
            .flatMap(range::problem);
    if (problem.isPresent()) {
      throw place.error(problem.get());
    }
  }

  /** The number tested against, unless the test is one of growth. */
  public Optional<Double> limit() {
    return Stream.of(below, atMost, above, atLeast).filter(Objects::nonNull).findFirst();
  }

  /** The test for one unit, with its limit in fish. */
  Condition on(Unit unit) {
    if (benchmark == null) {
      return this;
    }
    double fish = unit.benchmark(benchmark, place);
    return new Condition(
        place,
        quantity,
        meanOf,
        mean,
        times(below, fish),
        times(atMost, fish),
        times(above, fish),
        times(atLeast, fish),
        aboveYearsBefore,
        null,
        ofLast,
        inAtLeast);
  }

  private static @Nullable Double times(@Nullable Double limit, double fish) {
    return limit == null ? null : limit * fish;
  }

  /** How many earlier years the test reads. */
  int yearsBack() {
    return meanOf - 1 + ofLast - 1 + (aboveYearsBefore == null ? 0 : aboveYearsBefore);
  }
}
