package org.redd.experiment.metrics;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.redd.scenario.Condition;
import org.redd.scenario.Metric;
import org.redd.scenario.Model;
import org.redd.scenario.Quantity;
import org.redd.scenario.value.YearSpan;
import org.redd.text.Numbers;

/** Says what a metric is, from its definition, so that the words cannot drift from the numbers. */
public final class MetricText {
  /** A share weighted by what it is a share of is simply the share of them all. */
  private static final Map<Quantity, Quantity> DENOMINATORS =
      Map.of(
          Quantity.UNMATED_SHARE, Quantity.FEMALE_SPAWNERS,
          Quantity.SITELESS_SHARE, Quantity.FEMALE_SPAWNERS,
          Quantity.REDDS_LOST_SHARE, Quantity.REDDS);

  private MetricText() {}

  /** Each metric's description, by name. */
  public static Map<String, String> all(Model model) {
    Map<String, String> descriptions = new LinkedHashMap<>();
    Model.Years years = model.years();
    model
        .metrics()
        .forEach((name, metric) -> descriptions.put(name, of(metric, metric.years(years))));
    return descriptions;
  }

  static String of(Metric metric, YearSpan years) {
    String span = " from " + years.first() + " to " + years.last();
    String tests = tests(metric);
    String quantity = metric.of() == null ? "" : metric.of().label();
    String end = new YearSpan(years.last() - metric.meanOf() + 1, years.last()).toString();
    String start = new YearSpan(years.first(), years.first() + metric.meanOf() - 1).toString();
    String text =
        switch (metric.statistic()) {
          case ANY_YEAR -> "the chance of " + tests + " in any year" + span;
          case EVERY_YEAR -> "the chance of " + tests + " in every year" + span;
          case LAST_YEAR -> "the chance of " + tests + " in " + years.last();
          case SHARE_OF_YEARS -> "the share of years" + span + " with " + tests;
          case NUMBER_OF_YEARS -> "the number of years" + span + " with " + tests;
          case FIRST_YEAR ->
              "the first year" + span + " with " + tests + ", in trials that have one";
          case MEAN -> mean(metric) + span;
          case GEOMETRIC_MEAN -> "the geometric mean of " + quantity + span;
          case HARMONIC_MEAN -> "the harmonic mean of " + quantity + span;
          case MEDIAN -> "the yearly median of " + quantity + span;
          case MINIMUM -> "the yearly minimum of " + quantity + span;
          case CV -> "the coefficient of variation of " + quantity + span;
          case LAST -> yearlyMean(requireNonNull(metric.of())) + " in " + end;
          case GROWTH -> "the ratio of " + quantity + " in " + end + " to " + start;
        };
    text =
        metric.divides() == null
            ? text
            : Numbers.readable(metric.divides()) + " divided by " + text;
    return metric.overTrials() == Metric.OverTrials.MEDIAN ? text + " (median over trials)" : text;
  }

  private static String mean(Metric metric) {
    Quantity quantity = requireNonNull(metric.of());
    Quantity weights = metric.weightedBy();
    if (weights == null) {
      return yearlyMean(quantity);
    }
    return weights == DENOMINATORS.get(quantity)
        ? "the " + quantity.label()
        : "the mean " + quantity.label() + " over all " + weights.label() + ",";
  }

  private static String yearlyMean(Quantity quantity) {
    return (quantity.needsAgents() && !quantity.isCount() ? "the mean " : "the yearly mean of ")
        + quantity.label();
  }

  public static String tests(Metric metric) {
    return metric.when().stream().map(MetricText::test).collect(Collectors.joining(" and "));
  }

  /** A test's limit without its quantity, such as "fewer than 20". */
  public static String limit(Condition test) {
    if (test.benchmark() != null) {
      double multiple = test.limit().orElseThrow();
      return comparison(test)
          + (multiple == 1 ? "" : Numbers.plain(multiple) + " times ")
          + "its "
          + test.benchmark()
          + " of";
    }
    String limit = Numbers.plain(test.limit().orElseThrow());
    String number = limit.contains(".") ? limit : Numbers.readable(test.limit().orElseThrow());
    if (test.quantity().isCount()
        && test.meanOf() == 1
        && limit.equals("1")
        && test.above() == null
        && test.atMost() == null) {
      return test.below() != null ? "no" : "some";
    }
    return comparison(test) + number;
  }

  /** Such as "4-year geometric mean". */
  public static String runningMean(Condition test) {
    return test.meanOf()
        + (test.mean() == Condition.Mean.GEOMETRIC ? "-year geometric mean" : "-year mean");
  }

  private static String comparison(Condition test) {
    if (test.below() != null) {
      return test.quantity().isCount() ? "fewer than " : "under ";
    }
    return test.atMost() != null ? "at most " : test.above() != null ? "more than " : "at least ";
  }

  private static String test(Condition test) {
    String label = test.quantity().label();
    String mean = test.meanOf() > 1 ? "a " + runningMean(test) + " of " : "";
    String text;
    if (!test.status().isEmpty()) {
      text =
          test.status().stream()
              .map(Object::toString)
              .collect(Collectors.joining(" or ", "", " status"));
    } else if (test.aboveYearsBefore() != null) {
      text = mean + label + " above " + test.aboveYearsBefore() + " years before";
    } else if (test.quantity().isCount()) {
      text = mean + limit(test) + " " + label;
    } else {
      text = mean + label + " " + limit(test);
    }
    if (test.ofLast() == 1) {
      return text;
    }
    return "%s (in %s of the last %s years)"
        .formatted(text, test.inAtLeast() == null ? "each" : test.inAtLeast(), test.ofLast());
  }
}
