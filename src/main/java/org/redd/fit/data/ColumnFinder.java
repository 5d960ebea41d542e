package org.redd.fit.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    String spawners = asked.spawners() != null ? asked.spawners() : finder.spawners();
    return new BroodColumns(
        year,
        spawners,
        asked.recruits().isEmpty()
            ? finder.recruits(year, spawners)
            : rejoined(asked.recruits(), table),
        asked.stock() != null ? asked.stock() : finder.stock(),
        asked.blankAges(),
        asked.byReturnYear());
  }

  /** A list of columns is split at commas, which a heading may also hold. */
  private static List<String> rejoined(List<String> pieces, Table table) {
    List<String> headings = new ArrayList<>();
    while (!pieces.isEmpty()) {
      String longest = pieces.get(0);
      int used = 1;
      for (String heading : table.columns()) {
        List<String> parts = Stream.of(heading.split(",", -1)).map(String::strip).toList();
        if (parts.size() > used && startsWith(pieces, parts)) {
          longest = heading;
          used = parts.size();
        }
      }
      headings.add(longest);
      pieces = pieces.subList(used, pieces.size());
    }
    return headings;
  }

  private static boolean startsWith(List<String> pieces, List<String> parts) {
    return parts.size() <= pieces.size()
        && IntStream.range(0, parts.size())
            .allMatch(i -> parts.get(i).equalsIgnoreCase(pieces.get(i).strip()));
  }

  /** As {@link #complete}, but leaves unnamed each column that it would ask about. */
  public static BroodColumns withoutAsking(BroodColumns asked, Table table) {
    ColumnFinder finder = new ColumnFinder(table, asked.byReturnYear());
    String year = asked.year() != null ? asked.year() : unlessAsking(finder::year);
    String spawners = asked.spawners() != null ? asked.spawners() : unlessAsking(finder::spawners);
    List<String> recruits = unlessAsking(() -> finder.recruits(year, spawners));
    return asked.over(
        new BroodColumns(
            year, spawners, recruits == null ? List.of() : recruits, unlessAsking(finder::stock)));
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

  private List<String> recruits(@Nullable String year, @Nullable String spawners) {
    List<String> found =
        recruitsByHeading(year != null && Heading.of(year).is(Subject.BROOD_YEAR), spawners);
    if (spawners != null && !byReturnYear) {
      refuseYearsRun(found, spawners);
    }
    return found;
  }

  /** Whatever it is headed, a row's spawners and catch add up to its year's run. */
  private void refuseYearsRun(List<String> recruits, String spawners) {
    List<String> parts = new ArrayList<>(List.of(spawners));
    for (Heading taken : allAges(Subject.CATCH, Subject.BROODSTOCK)) {
      parts.add(taken.text());
      for (List<String> sum : List.of(List.of(spawners, taken.text()), parts)) {
        if (FishCounts.mostlyAgree(table, recruits, sum)) {
          throw notByBrood(
              "\"%s\" is \"%s\", and so the run of that same year"
                  .formatted(String.join("\" + \"", recruits), String.join("\" + \"", sum)),
              "--recruits \"" + String.join(",", recruits) + "\"");
        }
      }
    }
  }

  private List<String> recruitsByHeading(boolean byBrood, @Nullable String spawners) {
    List<List<AgeColumn>> sets = AgeColumn.sets(table);
    if (sets.stream().anyMatch(AgeColumn::sayRecruits)) {
      sets = sets.stream().filter(AgeColumn::sayRecruits).toList();
    }
    List<Heading> totals = allAges(Subject.RECRUITS, Subject.JUVENILES);
    if (!totals.isEmpty() && !(byReturnYear && !sets.isEmpty())) {
      return List.of(total(only("recruits", totals), sets, spawners));
    }
    if (sets.stream().anyMatch(set -> set.size() > 1)) {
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
  private String total(Heading total, List<List<AgeColumn>> sets, @Nullable String spawners) {
    List<String> rivals = new ArrayList<>();
    if (total.is(Subject.JUVENILES)) {
      Stream.concat(allAges(Subject.RETURNS, Subject.FISH).stream(), total.rivalsIn(table).stream())
          .filter(
              name -> name.sex() == Heading.Sexes.BOTH && !name.text().equalsIgnoreCase(spawners))
          .forEach(name -> rivals.add(name.text()));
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
          "the columns by age are of more than one kind: %s. Name those to sum with --recruits COL,COL."
              .formatted(
                  sets.stream()
                      .map(set -> String.join(", ", AgeColumn.headings(set)))
                      .collect(Collectors.joining("; "))));
    }
    if (AgeColumn.mayBeRivals(table, ages)) {
      throw refusal(
          "%s may be rival estimates, and not ages. Name one with --recruits COL, or sum them with %s."
              .formatted(String.join(", ", headings), option));
    }
    Heading first = Heading.of(headings.get(0));
    boolean returns =
        first.is(Subject.RETURNS)
            || allAges(Subject.RETURNS).stream()
                .anyMatch(total -> AgeColumn.addUpTo(table, ages, List.of(total.text())));
    if (!byReturnYear && !first.is(Subject.RECRUITS) && !(byBrood && returns)) {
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
