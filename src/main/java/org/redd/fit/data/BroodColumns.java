package org.redd.fit.data;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.table.Table;

/**
 * The columns to read. Null, or no recruits, means not named.
 *
 * @param recruits columns to sum, such as one for each age
 * @param byReturnYear whether a row's recruits came back in its year, and were not born in it
 */
public record BroodColumns(
    @Nullable String year,
    @Nullable String spawners,
    List<String> recruits,
    @Nullable String stock,
    BlankAges blankAges,
    boolean byReturnYear) {

  /** What a blank means among the ages of a brood that has had time to return. */
  public enum BlankAges {
    UNSTATED,
    ZERO,
    MISSING
  }

  public BroodColumns(
      @Nullable String year,
      @Nullable String spawners,
      List<String> recruits,
      @Nullable String stock) {
    this(year, spawners, recruits, stock, BlankAges.UNSTATED, false);
  }

  /** These where they are named, and otherwise the saved ones. */
  public BroodColumns over(BroodColumns saved) {
    return new BroodColumns(
        year != null ? year : saved.year,
        spawners != null ? spawners : saved.spawners,
        recruits.isEmpty() ? saved.recruits : recruits.stream().map(String::strip).toList(),
        stock != null ? stock : saved.stock,
        blankAges,
        byReturnYear || saved.byReturnYear);
  }

  int yearIn(Table table) {
    return table.column(requireNonNull(year));
  }

  int spawnersIn(Table table) {
    return table.column(requireNonNull(spawners));
  }

  Heading spawnersHeading() {
    return Heading.of(String.valueOf(spawners));
  }

  /** What the summed columns say together: males and females, or jacks and others, are all fish. */
  Heading recruitsHeading() {
    Heading together = Heading.of(String.join(" + ", recruits));
    boolean oneSex = recruits.stream().allMatch(part -> Heading.of(part).sex() == together.sex());
    return oneSex ? together : Heading.of(together.text() + " (males and females)");
  }

  /** Says which columns were taken. */
  public String sentence() {
    return "Columns: year \"%s\", spawners \"%s\", recruits \"%s\"%s%s."
        .formatted(
            year,
            spawners,
            String.join("\" + \"", recruits),
            byReturnYear ? " (each moved back by its age to its brood)" : "",
            stock == null ? "" : ", stock \"" + stock + "\"");
  }
}
