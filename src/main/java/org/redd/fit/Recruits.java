package org.redd.fit;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.redd.table.BadInputException;
import org.redd.table.Table;

/** Adds up the recruits of one stock's broods, from a total or from columns by age. */
final class Recruits {
  /** An age that makes up less of the recruits than this may be absent from a total. */
  private static final double SLIGHT_SHARE = 0.05;

  private final Table table;
  private final Columns columns;
  private final Map<Integer, Table.Row> byYear;

  /** The ages that are summed, or else those that stand beside the total. */
  private final List<AgeColumn> ages;

  private final boolean summedByAge;

  /** The years of return that have any count by age. */
  private final IntSummaryStatistics observed = new IntSummaryStatistics();

  Recruits(Table table, Columns columns, Map<Integer, Table.Row> byYear) {
    this.table = table;
    this.columns = columns;
    this.byYear = byYear;
    List<AgeColumn> named = AgeColumn.among(columns.recruits());
    boolean allAges = named.size() == columns.recruits().size();
    if (columns.byReturnYear() && !(allAges && named.stream().allMatch(AgeColumn::certain))) {
      throw new BadInputException(
          table.name()
              + ": --by-return-year needs a column for each total age, named like age3, age4 and age5. Rename them, or name them with --recruits.");
    }
    summedByAge = allAges && (named.size() > 1 || columns.byReturnYear());
    ages = summedByAge ? named : named.isEmpty() ? beside(table, columns) : List.of();
    for (AgeColumn age : ages) {
      int column = table.column(age.heading());
      byYear.forEach(
          (year, row) -> {
            if (!row.isMissing(column)) {
              observed.accept(columns.byReturnYear() ? year : year + age.age());
            }
          });
    }
  }

  /** The recruits by age that a table gives beside the one column that is taken. */
  static List<AgeColumn> beside(Table table, Columns columns) {
    return columns.recruits().size() > 1
        ? List.of()
        : AgeColumn.in(table).stream().filter(AgeColumn::saysRecruits).toList();
  }

  /** NaN, with a reason added, if a part is missing: such a brood would look unproductive. */
  double of(int broodYear, Table.Row row, List<String> reasons) {
    if (!summedByAge) {
      double total = Counts.sum(table, row, columns.recruits(), reasons);
      if (total > 0 && isUnfinishedSum(broodYear, row, total)) {
        reasons.add("older ages have yet to return");
      }
      return total;
    }
    double total = 0;
    List<String> missing = new ArrayList<>();
    for (AgeColumn age : ages) {
      Table.Row holder = columns.byReturnYear() ? byYear.get(broodYear + age.age()) : row;
      double count = holder == null ? Double.NaN : count(holder, age, broodYear + age.age());
      if (Double.isNaN(count)) {
        missing.add(age.heading());
      }
      total += count;
    }
    if (!missing.isEmpty()) {
      reasons.add(String.join(", ", missing) + (missing.size() > 1 ? " are" : " is") + " missing");
    } else if (total == 0) {
      reasons.add(
          ages.stream().map(AgeColumn::heading).collect(Collectors.joining(" + ")) + " is zero");
    }
    return total;
  }

  private double count(Table.Row row, AgeColumn age, int returnYear) {
    int column = table.column(age.heading());
    double count = Counts.of(table, row, column);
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

  /** A spreadsheet's SUM skips blanks, so the last broods get a total before they are complete. */
  private boolean isUnfinishedSum(int broodYear, Table.Row row, double total) {
    List<AgeColumn> awaited =
        ages.stream().filter(age -> broodYear + age.age() > observed.getMax()).toList();
    if (awaited.isEmpty() || !Counts.agree(total, Counts.known(table, row, headings(ages)))) {
      return false;
    }
    return overAllBroods(awaited) > SLIGHT_SHARE * overAllBroods(ages);
  }

  private double overAllBroods(List<AgeColumn> some) {
    List<String> headings = headings(some);
    return byYear.values().stream().mapToDouble(row -> Counts.known(table, row, headings)).sum();
  }

  static List<String> headings(List<AgeColumn> ages) {
    return ages.stream().map(AgeColumn::heading).toList();
  }
}
