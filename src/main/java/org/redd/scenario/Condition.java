package org.redd.scenario;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.value.Key;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Range;
import org.redd.status.Status;

/** A test of a quantity in one year. */
public record Condition(
    Place place,
    @Key(value = "What is tested, unless it is the status", name = "quantity")
        @Nullable Quantity tested,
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
        @Nullable Integer inAtLeast,
    @Key(
            value =
                "True when the stock's rapid status is one of these; in place of a quantity and a limit",
            otherwise = "[]")
        List<Status> status) {

  /** The ways to average a test's years. */
  public enum Mean {
    ARITHMETIC,
    GEOMETRIC
  }

  public Condition {
    long limits =
        Stream.of(below, atMost, above, atLeast, aboveYearsBefore).filter(Objects::nonNull).count();
    if (!status.isEmpty()) {
      if (tested != null || limits > 0 || benchmark != null || meanOf > 1) {
        throw place.error(
            "a test of \"status\" takes no quantity, limit or mean. Make them two tests.");
      }
      if (status.contains(Status.NONE)) {
        throw place
            .inside("status")
            .error("only years that have a status are measured. Test red, amber or green.");
      }
    } else if (tested == null) {
      throw place.error("\"quantity\" is missing. Give it, or a \"status\" to test.");
    } else if (limits != 1) {
      throw place.error("give one of below, atMost, above, atLeast and aboveYearsBefore.");
    }
    if (inAtLeast != null && inAtLeast > ofLast) {
      throw place.error("\"inAtLeast\" cannot be more than \"ofLast\".");
    }
    Range range = tested != null && tested.isProportion() ? Range.PROPORTION : Range.NOT_NEGATIVE;
    Optional<String> problem =
        Stream.of(below, atMost, above, atLeast)
            .filter(Objects::nonNull)
            .findFirst()
            .flatMap(range::problem);
    if (problem.isPresent()) {
      throw place.error(problem.get());
    }
  }

  /** What is tested. A stock has all the quantities of status or none, so one stands for them. */
  public Quantity quantity() {
    return tested != null ? tested : Quantity.of(status.get(0));
  }

  /** The number tested against, unless the test is one of growth or status. */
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
        tested,
        meanOf,
        mean,
        times(below, fish),
        times(atMost, fish),
        times(above, fish),
        times(atLeast, fish),
        aboveYearsBefore,
        null,
        ofLast,
        inAtLeast,
        status);
  }

  private static @Nullable Double times(@Nullable Double limit, double fish) {
    return limit == null ? null : limit * fish;
  }

  /** How many earlier years the test reads. */
  int yearsBack() {
    return meanOf - 1 + ofLast - 1 + (aboveYearsBefore == null ? 0 : aboveYearsBefore);
  }
}
