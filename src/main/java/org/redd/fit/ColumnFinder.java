package org.redd.fit;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redd.table.BadInputException;
import org.redd.table.Table;

/** Finds the columns that were not named by their headings, and asks when two could serve. */
final class ColumnFinder {
  private static final Pattern BROOD_YEAR = Pattern.compile("(brood|brd|br) ?(year|yr)?|by");
  private static final Pattern YEAR = Pattern.compile("(.* )?(year|yr)|(return|run)(year|yr)");
  private static final Pattern OTHER_YEAR =
      Pattern.compile(".*\\b(ret|run|catch|calendar|ocean|entry|smolt|out|migration|recruit).*");
  private static final Pattern SPAWNERS =
      Pattern.compile(
          "s|ssb|(.* )?((total)?spawners?|spwn|spawn|(total)?escapement|esc|ets|efs)( .*)?");
  private static final Pattern RECRUITS =
      Pattern.compile(
          "r|(total )?recs?|(.* )?((total)?recruits?|recruitment|smolts?|juveniles|fry)( .*)?");
  private static final Pattern RETURNS = Pattern.compile("(.* )?(returns?|run)( size)?");
  private static final Pattern STOCK = Pattern.compile("(stock|stk|population|pop|cu)( ?name)?");
  private static final Pattern STOCK_CODE =
      Pattern.compile("(stock|stk|population|pop|cu) ?(id|code|no|number)");

  /** Words that mark a column as being about fish, not a count of them. */
  private static final Pattern NOT_A_COUNT =
      Pattern.compile(
          "[/%]|\\b(per|log|ln|year|yr|survival|rate|cv|sd|se|length|weight|goal|prop|proportion"
              + "|percent|pct|share|date|timing|method|source|type|quality|notes?)\\b");

  private final Table table;

  private ColumnFinder(Table table) {
    this.table = table;
  }

  /** Fills in what was not named. Only the stock may stay null. */
  static Columns complete(Columns asked, Table table) {
    ColumnFinder finder = new ColumnFinder(table);
    String year = asked.year() != null ? asked.year() : finder.year(asked.byReturnYear());
    return new Columns(
        year,
        asked.spawners() != null ? asked.spawners() : finder.spawners(),
        asked.recruits().isEmpty() ? finder.recruits(year, asked.byReturnYear()) : asked.recruits(),
        asked.stock() != null ? asked.stock() : finder.stock(),
        asked.blankAges(),
        asked.byReturnYear());
  }

  private String year(boolean byReturnYear) {
    List<String> broodYears = like(BROOD_YEAR);
    if (!broodYears.isEmpty()) {
      if (byReturnYear) {
        throw refusal(
            "\"%s\" looks like a brood year. Drop --by-return-year, or name the year of return with --year COL."
                .formatted(broodYears.get(0)));
      }
      return only("year", broodYears);
    }
    String year = only("year", like(YEAR));
    if (!byReturnYear && OTHER_YEAR.matcher(words(year)).matches()) {
      throw notByBrood(
          "\"%s\" does not look like a brood year".formatted(year), "--year \"" + year + "\"");
    }
    return year;
  }

  private String spawners() {
    return only("spawners", counts(SPAWNERS));
  }

  private List<String> recruits(String year, boolean byReturnYear) {
    List<AgeColumn> ages = AgeColumn.in(table);
    List<String> byAge = ages.stream().map(AgeColumn::heading).toList();
    List<String> totals = counts(RECRUITS);
    if (!byReturnYear && !totals.isEmpty()) {
      return List.of(only("recruits", totals));
    }
    boolean byBrood = BROOD_YEAR.matcher(words(year)).matches();
    if (ages.size() > 1 && ages.stream().map(AgeColumn::family).distinct().count() == 1) {
      String option = "--recruits \"" + String.join(",", byAge) + "\"";
      if (ages.get(0).saysRecruits() || byReturnYear) {
        return byAge;
      }
      // Columns that only say "age" may as well be shares, or the ages of the spawners.
      throw byBrood
          ? refusal("if the columns by age count each brood's recruits, add " + option + ".")
          : notByBrood("the columns by age may count the fish that came back each year", option);
    }
    List<String> returns = counts(RETURNS);
    if (!byBrood && !byReturnYear && returns.size() == 1) {
      throw notByBrood(
          "\"%s\" may count the fish that came back each year".formatted(returns.get(0)),
          "--recruits \"" + returns.get(0) + "\"");
    }
    return List.of(only("recruits", returns));
  }

  private @Nullable String stock() {
    List<String> found = like(STOCK).isEmpty() ? like(STOCK_CODE) : like(STOCK);
    List<String> filled =
        found.stream()
            .filter(
                heading -> {
                  int column = table.column(heading);
                  return table.rows().stream().anyMatch(row -> !row.text(column).isEmpty());
                })
            .toList();
    return filled.isEmpty() ? null : only("stock", filled);
  }

  private List<String> like(Pattern usual) {
    return table.columns().stream().filter(name -> usual.matcher(words(name)).matches()).toList();
  }

  /** A heading with an age in it, such as "Age 4 smolts", is only a part of the count. */
  private List<String> counts(Pattern usual) {
    return like(usual).stream()
        .filter(name -> AgeColumn.of(name).isEmpty() && !name.matches("(?i).*age[ ._-]*\\d.*"))
        .filter(name -> !NOT_A_COUNT.matcher(name + " " + words(name)).find())
        .toList();
  }

  static String words(String heading) {
    return heading
        .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z]+", " ")
        .strip();
  }

  private String only(String role, List<String> found) {
    if (found.size() == 1) {
      return found.get(0);
    }
    throw refusal(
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
                + " rows are years of return, give a column for each age and add --by-return-year.")
            .formatted(cause, option));
  }

  private BadInputException refusal(String problem) {
    return new BadInputException(table.name() + ": " + problem);
  }
}
