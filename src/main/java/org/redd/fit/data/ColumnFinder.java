package org.redd.fit.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.redd.fit.data.Heading.Subject;
import org.redd.table.Table;
import org.redd.text.BadInputException;

/** Finds the columns that were not named by their headings, and asks when two could serve. */
public final class ColumnFinder {
  private final Table table;
  private final boolean byReturnYear;

  private ColumnFinder(Table table, boolean byReturnYear) {
    this.table = table;
    this.byReturnYear = byReturnYear;
  }

  /** Fills in what was not named. Only the stock may stay null. */
  public static BroodColumns complete(BroodColumns asked, Table table) {
    ColumnFinder finder = new ColumnFinder(table, asked.byReturnYear());
    String year = asked.year() != null ? asked.year() : finder.year();
    return new BroodColumns(
        year,
        asked.spawners() != null ? asked.spawners() : finder.spawners(),
        asked.recruits().isEmpty()
            ? finder.recruits(Heading.of(year).is(Subject.BROOD_YEAR))
            : asked.recruits(),
        asked.stock() != null ? asked.stock() : finder.stock(),
        asked.blankAges(),
        asked.byReturnYear());
  }

  /** As {@link #complete}, but leaves unnamed each column that it would ask about. */
  public static BroodColumns withoutAsking(BroodColumns asked, Table table) {
    ColumnFinder finder = new ColumnFinder(table, asked.byReturnYear());
    String year = asked.year() != null ? asked.year() : unlessAsking(finder::year);
    boolean byBrood = year != null && Heading.of(year).is(Subject.BROOD_YEAR);
    List<String> recruits = unlessAsking(() -> finder.recruits(byBrood));
    return asked.over(
        new BroodColumns(
            year,
            unlessAsking(finder::spawners),
            recruits == null ? List.of() : recruits,
            unlessAsking(finder::stock)));
  }

  private static <T> @Nullable T unlessAsking(Supplier<@Nullable T> find) {
    try {
      return find.get();
    } catch (BadInputException question) {
      return null;
    }
  }

  /** The column that names the stocks; null if there is none. */
  static @Nullable String stockIn(Table table) {
    return new ColumnFinder(table, false).stock();
  }

  private String year() {
    List<Heading> broodYears = Heading.in(table, Subject.BROOD_YEAR);
    if (!broodYears.isEmpty()) {
      if (byReturnYear) {
        throw refusal(
            "\"%s\" looks like a brood year. Drop --by-return-year, or name the year of return with --year COL."
                .formatted(broodYears.get(0).text()));
      }
      return only("year", broodYears).text();
    }
    Heading year = only("year", Heading.in(table, Subject.YEAR, Subject.LATER_YEAR));
    if (!byReturnYear && year.is(Subject.LATER_YEAR)) {
      throw notByBrood(
          "\"%s\" does not look like a brood year".formatted(year.text()),
          "--year \"" + year.text() + "\"");
    }
    return year.text();
  }

  private String spawners() {
    List<Heading> found = allAges(Subject.SPAWNERS);
    if (found.isEmpty()) {
      found =
          allAges(Subject.FISH).stream()
              .filter(name -> name.sex() == Heading.Sexes.FEMALES || name.effective())
              .toList();
    }
    return whole("spawners", only("spawners", found));
  }

  private List<String> recruits(boolean byBrood) {
    List<List<AgeColumn>> sets = AgeColumn.sets(table);
    if (sets.stream().anyMatch(AgeColumn::sayRecruits)) {
      sets = sets.stream().filter(AgeColumn::sayRecruits).toList();
    }
    List<Heading> totals = allAges(Subject.RECRUITS, Subject.JUVENILES);
    if (!totals.isEmpty() && !(byReturnYear && !sets.isEmpty())) {
      return List.of(total(only("recruits", totals), sets));
    }
    sets = sets.stream().filter(set -> set.size() > 1).toList();
    if (!sets.isEmpty()) {
      return byAge(sets, byBrood);
    }
    Heading returns = only("recruits", allAges(Subject.RETURNS));
    if (!byBrood && !byReturnYear) {
      throw notByBrood(
          "\"%s\" may count the fish that came back each year".formatted(returns.text()),
          "--recruits \"" + returns.text() + "\"");
    }
    return List.of(whole("recruits", returns));
  }

  /** A total comes before the ages beside it, unless its heading leaves room for doubt. */
  private String total(Heading total, List<List<AgeColumn>> sets) {
    List<String> rivals = new ArrayList<>();
    if (total.is(Subject.JUVENILES)) {
      rivals.addAll(Heading.texts(allAges(Subject.RETURNS)));
    }
    for (List<AgeColumn> set : sets) {
      if ((total.is(Subject.JUVENILES) || !total.otherWords().isEmpty())
          && !Heading.of(set.get(0).heading()).is(Subject.FISH)
          && !AgeColumn.addUpTo(table, set, List.of(total.text()))) {
        rivals.addAll(AgeColumn.headings(set));
      }
    }
    if (!rivals.isEmpty()) {
      rivals.add(0, total.text());
      throw which("recruits", rivals);
    }
    return whole("recruits", total);
  }

  private List<String> byAge(List<List<AgeColumn>> sets, boolean byBrood) {
    List<AgeColumn> ages = sets.get(0);
    List<String> headings = AgeColumn.headings(ages);
    String option = "--recruits \"" + String.join(",", headings) + "\"";
    if (sets.size() > 1) {
      throw refusal(
          "there is more than one set of columns by age. Name those to sum, as in " + option + ".");
    }
    if (AgeColumn.mayBeRivals(table, ages)) {
      throw refusal(
          "%s may be rival estimates, and not ages. Name one with --recruits COL, or sum them with %s."
              .formatted(String.join(", ", headings), option));
    }
    Heading first = Heading.of(headings.get(0));
    if (!byReturnYear && !first.is(Subject.RECRUITS) && !(byBrood && first.is(Subject.RETURNS))) {
      // Columns that only say "age" may as well be shares, or the ages of the spawners.
      throw byBrood
          ? refusal("if the columns by age count each brood's recruits, add " + option + ".")
          : notByBrood("the columns by age may count the fish that came back each year", option);
    }
    for (Heading other : allAges(Subject.UNKNOWN, Subject.RETURNS)) {
      if (!byReturnYear
          && other.total()
          && other.otherWords().isEmpty()
          && !AgeColumn.addUpTo(table, ages, List.of(other.text()))) {
        throw refusal(
            "\"%s\" is not the sum of the ages. Choose with --recruits \"%s\" or %s."
                .formatted(other.text(), other.text(), option));
      }
    }
    return headings;
  }

  private @Nullable String stock() {
    List<Heading> names = Heading.in(table, Subject.STOCK);
    List<Heading> filled =
        (names.isEmpty() ? Heading.in(table, Subject.STOCK_CODE) : names)
            .stream()
                .filter(name -> !name.cellsIn(table).stream().allMatch(String::isEmpty))
                .toList();
    return filled.isEmpty() ? null : only("stock", filled).text();
  }

  private List<Heading> allAges(Subject... subjects) {
    return Heading.in(table, subjects).stream().filter(name -> name.age() == null).toList();
  }

  private String whole(String role, Heading found) {
    if (found.isMinorPart()) {
      throw refusal(
          "\"%s\" looks like only a part of the %s. Name their column with --%s COL, even if it is this one."
              .formatted(found.text(), role, role));
    }
    return found.text();
  }

  private Heading only(String role, List<Heading> found) {
    if (found.size() != 1) {
      throw which(role, Heading.texts(found));
    }
    return found.get(0);
  }

  private BadInputException which(String role, List<String> found) {
    return refusal(
        "%s column looks like the %s. Name it with --%s COL. Choose from: %s."
            .formatted(
                found.isEmpty() ? "no" : "more than one",
                role,
                role,
                String.join(", ", found.isEmpty() ? table.columns() : found)));
  }

  private BadInputException notByBrood(String cause, String option) {
    return refusal(
        ("%s, and a fit pairs spawners with their own offspring. If each row does so, add %s. If"
                + " rows are years of return, give a column or a row for each age and add --by-return-year.")
            .formatted(cause, option));
  }

  private BadInputException refusal(String problem) {
    return new BadInputException(table.name() + ": " + problem);
  }
}
