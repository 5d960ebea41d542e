package org.redd.fit;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redd.table.BadInputException;
import org.redd.table.Table;

/**
 * The columns to read. Null, or no recruits, means not named.
 *
 * @param recruits columns to sum, such as one for each age
 */
public record Columns(
    @Nullable String year,
    @Nullable String spawners,
    List<String> recruits,
    @Nullable String stock) {
  private static final Pattern BROOD_YEAR = Pattern.compile("brood ?(year|yr)?|by");
  private static final Pattern YEAR = Pattern.compile("(.* )?(year|yr)");
  private static final Pattern SPAWNERS =
      Pattern.compile("s|esc|ssb|(.* )?(spawners?|escapement)( .*)?");
  private static final Pattern RECRUITS =
      Pattern.compile("r|rec|(.* )?(recruits?|recruitment|smolts?|juveniles|fry)( .*)?");
  private static final Pattern STOCK = Pattern.compile("(stock|population)( name)?");

  /** Words that mark a column as being about fish, not a count of them. */
  private static final Pattern NOT_A_COUNT =
      Pattern.compile("\\b(per|log|ln|year|survival|rate|cv|sd|se|length|weight|goal)\\b");

  /** Fills in what was not named from the table's headings. Only the stock may stay null. */
  Columns foundIn(Table table) {
    List<String> years = like(table, BROOD_YEAR);
    List<String> stocks = like(table, STOCK);
    return new Columns(
        year != null ? year : only(table, "year", years.isEmpty() ? like(table, YEAR) : years),
        spawners != null ? spawners : only(table, "spawners", counts(table, SPAWNERS)),
        recruits.isEmpty() ? List.of(only(table, "recruits", counts(table, RECRUITS))) : recruits,
        stock != null || stocks.isEmpty() ? stock : only(table, "stock", stocks));
  }

  /** Says which columns were taken. */
  public String sentence() {
    return "Columns: year \"%s\", spawners \"%s\", recruits \"%s\"%s."
        .formatted(
            year,
            spawners,
            String.join("\" + \"", recruits),
            stock == null ? "" : ", stock \"" + stock + "\"");
  }

  private static List<String> like(Table table, Pattern usual) {
    return table.columns().stream().filter(name -> usual.matcher(words(name)).matches()).toList();
  }

  private static List<String> counts(Table table, Pattern usual) {
    return like(table, usual).stream()
        .filter(name -> !name.contains("/") && !NOT_A_COUNT.matcher(words(name)).find())
        .toList();
  }

  private static String words(String heading) {
    return heading
        .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z]+", " ")
        .strip();
  }

  private static String only(Table table, String role, List<String> found) {
    if (found.size() == 1) {
      return found.get(0);
    }
    throw new BadInputException(
        "%s: %s column looks like the %s. Name it with --%s COL. Choose from: %s."
            .formatted(
                table.name(),
                found.isEmpty() ? "no" : "more than one",
                role,
                role,
                String.join(", ", found.isEmpty() ? table.columns() : found)));
  }
}
