package org.redd.fit.data;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.redd.table.Table;
import org.redd.text.BadInputException;

/** Adds up the recruits of one stock's broods, from a total or from columns by age. */
final class Recruits {
  private static final String UNFINISHED = "older ages have yet to return";

  /** Ages that make up less of the recruits than this may be absent from a total. */
  private static final double SLIGHT_SHARE = 0.05;

  /** An age that fewer of the earlier broods lack than this is not lacking by chance. */
  private static final double SELDOM = 0.1;

  private final Table table;
  private final BroodColumns columns;
  private final NavigableMap<Integer, Table.Row> byYear;

  /** The ages that are summed, or else those that stand beside the total. */
  private final List<AgeColumn> ages;

  private final boolean summedByAge;

  /** The years of return that have any count by age, even 0. */
  private final IntSummaryStatistics observed = new IntSummaryStatistics();

  /** The last year in which any fish came back. */
  private int lastReturn = Integer.MIN_VALUE;

  /** By age, the last brood with fish of that age or older. */
  private final NavigableMap<Integer, Integer> lastBrood = new TreeMap<>();

  /**
   * @param upTo the fish of broods after this one are not looked at
   */
  Recruits(Table table, BroodColumns columns, NavigableMap<Integer, Table.Row> rows, int upTo) {
    this.table = table;
    this.columns = columns;
    List<AgeColumn> named = AgeColumn.among(table, columns.recruits());
    boolean allAges = named.size() == columns.recruits().size();
    if (columns.byReturnYear() && !allAges) {
      throw new BadInputException(
          table.name()
              + ": --by-return-year needs a row for each age, or a column for each, named like age4, age1.2 or age4_2. Rename them, or name them with --recruits.");
    }
    summedByAge = allAges && (named.size() > 1 || columns.byReturnYear());
    boolean oneOfRivals =
        named.size() == 1
            && !summedByAge
            && AgeColumn.sets(table).stream()
                .anyMatch(set -> set.containsAll(named) && AgeColumn.mayBeRivals(table, set));
    ages = named.isEmpty() || oneOfRivals ? AgeColumn.beside(table, columns.recruits()) : named;
    byYear = columns.byReturnYear() ? withoutBroodsAfter(upTo, rows) : rows.headMap(upTo, true);
    for (AgeColumn age : ages) {
      int column = table.column(age.heading());
      byYear.forEach(
          (year, row) -> {
            int brood = columns.byReturnYear() ? year - age.age() : year;
            if (!row.isMissing(column)) {
              observed.accept(brood + age.age());
            }
            if (known(brood, List.of(age)) > 0) {
              lastReturn = Math.max(lastReturn, brood + age.age());
              for (int younger = 0; younger <= age.age(); younger++) {
                lastBrood.merge(younger, brood, Math::max);
              }
            }
          });
    }
  }

  /** A year's returns hold several broods, so cells are blanked and no row is dropped. */
  private NavigableMap<Integer, Table.Row> withoutBroodsAfter(
      int last, NavigableMap<Integer, Table.Row> byReturnYear) {
    NavigableMap<Integer, Table.Row> kept = new TreeMap<>(byReturnYear);
    kept.replaceAll(
        (year, row) -> {
          List<String> cells = new ArrayList<>(row.cells());
          for (AgeColumn age : ages) {
            int column = table.column(age.heading());
            if (year - age.age() > last && column < cells.size()) {
              cells.set(column, "");
            }
          }
          return new Table.Row(row.line(), cells);
        });
    return kept;
  }

  /** NaN, with a reason added, if a part is missing: such a brood would look unproductive. */
  double of(int brood, Table.Row row, List<String> reasons) {
    if (!summedByAge) {
      double total = FishCounts.sum(table, row, columns.recruits(), reasons);
      if (total > 0 && isUnfinished(brood) && isSumSoFar(brood, total)) {
        reasons.add(UNFINISHED);
      }
      return total;
    }
    if (known(brood, ages) > 0 && isUnfinished(brood)) {
      reasons.add(UNFINISHED);
      return Double.NaN;
    }
    double total = 0;
    List<String> missing = new ArrayList<>();
    for (AgeColumn age : ages) {
      Table.Row holder = byYear.get(rowYear(brood, age));
      double count = holder == null ? Double.NaN : count(holder, age, brood + age.age());
      if (Double.isNaN(count)) {
        missing.add(age.heading());
      }
      total += count;
    }
    if (!missing.isEmpty()) {
      reasons.add(String.join(", ", missing) + (missing.size() > 1 ? " are" : " is") + " missing");
    } else if (total == 0) {
      reasons.add(String.join(" + ", AgeColumn.headings(ages)) + " is zero");
    }
    return total;
  }

  /** The fish of these broods by total age; none when the table gives no ages. */
  NavigableMap<Integer, Double> byAge(List<Integer> broods) {
    NavigableMap<Integer, Double> byAge = new TreeMap<>();
    if (ages.size() == 1 && ages.get(0).heading().matches("(?i).*(\\+|plus|older|\\d-\\d).*")) {
      // "Age 3+" on its own does not say that all are 3.
      return byAge;
    }
    for (AgeColumn age : ages) {
      broods.forEach(brood -> byAge.merge(age.age(), known(brood, List.of(age)), Double::sum));
    }
    byAge.values().removeIf(fish -> fish <= 0);
    // No adult is one year old, so such figures are years at sea, or no ages at all.
    double all = byAge.values().stream().mapToDouble(fish -> fish).sum();
    return byAge.getOrDefault(1, 0.0) > SLIGHT_SHARE * all ? new TreeMap<>() : byAge;
  }

  private double count(Table.Row row, AgeColumn age, int returnYear) {
    int column = table.column(age.heading());
    double count = FishCounts.of(table, row, column);
    if (!Double.isNaN(count)
        || returnYear < observed.getMin()
        || returnYear > observed.getMax()
        || ages.stream().allMatch(other -> row.isMissing(table.column(other.heading())))) {
      return count;
    }
    return switch (columns.blankAges()) {
      case ZERO -> 0;
      case MISSING -> Double.NaN;
      case UNSTATED ->
          throw table.error(
              row,
              column,
              "this age is blank, though its fish have had time to return. If there were none, add"
                  + " --blank-ages zero. If they were not counted, add --blank-ages missing to"
                  + " leave such broods out.");
    };
  }

  private boolean isUnfinished(int brood) {
    List<AgeColumn> awaited = awaited(brood);
    return !awaited.isEmpty() && overAllBroods(awaited) > SLIGHT_SHARE * overAllBroods(ages);
  }

  /**
   * The ages that neither this brood nor a later one has reached, be their cells blank or zero. The
   * last year's count may be partial, so an age that is due is awaited too if it seldom fails.
   */
  private List<AgeColumn> awaited(int brood) {
    return ages.stream()
        .filter(age -> brood > lastBrood.getOrDefault(age.age(), Integer.MAX_VALUE))
        .filter(age -> brood + age.age() > lastReturn || seldomFails(age))
        .toList();
  }

  private boolean seldomFails(AgeColumn age) {
    List<Integer> earlier =
        byYear.headMap(lastBrood.getOrDefault(age.age(), 0), true).keySet().stream()
            .filter(brood -> known(brood, ages) > 0)
            .toList();
    return earlier.stream().filter(brood -> known(brood, List.of(age)) == 0).count()
        < SELDOM * earlier.size();
  }

  /**
   * A spreadsheet's SUM gives a brood a total before it is complete. A total that has been raised
   * to allow for the fish still at sea exceeds its ages by more than the others do.
   */
  private boolean isSumSoFar(int brood, double total) {
    double usual =
        new Median()
            .evaluate(
                byYear.entrySet().stream()
                    .mapToDouble(
                        year ->
                            FishCounts.known(table, year.getValue(), columns.recruits())
                                / known(year.getKey(), ages))
                    .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                    .toArray());
    double soFar = known(brood, ages);
    if (FishCounts.agree(usual, 1)) {
      return FishCounts.agree(total, soFar);
    }
    double awaitedShare = overAllBroods(awaited(brood)) / overAllBroods(ages);
    return total * (1 - awaitedShare / 2) < usual * soFar;
  }

  private double overAllBroods(List<AgeColumn> some) {
    List<String> headings = AgeColumn.headings(some);
    return byYear.values().stream()
        .mapToDouble(row -> FishCounts.known(table, row, headings))
        .sum();
  }

  private double known(int brood, List<AgeColumn> some) {
    double total = 0;
    for (AgeColumn age : some) {
      Table.Row row = byYear.get(rowYear(brood, age));
      total += row == null ? 0 : FishCounts.known(table, row, List.of(age.heading()));
    }
    return total;
  }

  private int rowYear(int brood, AgeColumn age) {
    return columns.byReturnYear() ? brood + age.age() : brood;
  }
}
