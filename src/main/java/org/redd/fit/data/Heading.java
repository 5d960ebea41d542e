package org.redd.fit.data;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.table.Table;

/**
 * What a column's heading says. Every command that takes a meaning from a heading takes it here.
 *
 * @param effective whether it counts only the fish that lived to spawn
 * @param total whether it calls itself a total
 * @param fishPerUnit 1 unless it gives a unit, such as thousands
 * @param otherWords those that were not understood, such as a river's name or an estimate's label
 */
public record Heading(
    String text,
    Subject subject,
    Sexes sex,
    boolean effective,
    Origin origin,
    @Nullable Age age,
    boolean total,
    long fishPerUnit,
    List<String> otherWords) {

  /** What the column holds. */
  public enum Subject {
    BROOD_YEAR,
    YEAR,
    /** A year of return, of catch or of going to sea. */
    LATER_YEAR,
    STOCK,
    STOCK_CODE,
    /** A river, a site or a name, which may or may not be a stock. */
    PLACE,
    AGE,
    /** The sex, origin, stage or unit of the fish in each row. */
    KIND,
    /** Yes for a row to use. */
    USE,
    /** Yes for a row not to use. */
    EXCLUDE,
    /** Yes for a brood that has finished returning. */
    COMPLETE,
    /** Yes for a brood that has not. */
    INCOMPLETE,
    /** A comment, a source or a method. */
    REMARK,
    /** A figure about fish that is no count of them: a rate, an error, a bound, a goal. */
    STATISTIC,
    RELEASES,
    EGGS,
    JUVENILES,
    RECRUITS,
    CATCH,
    BROODSTOCK,
    SPAWNERS,
    /** Adults coming back, of one brood or in one year. */
    RETURNS,
    /** Adults that came back in the year of their row, as in "recruits by return year". */
    YEARLY_RETURNS,
    /** Fish of no stated stage, as in "count", "females" or "age 4". */
    FISH,
    UNKNOWN;

    /** Whether it may count adults on their way back. */
    boolean isReturning() {
      return this == RECRUITS || this == RETURNS || this == YEARLY_RETURNS || this == FISH;
    }
  }

  /** Which fish are counted. A heading that names no sex counts both. */
  public enum Sexes {
    BOTH,
    FEMALES,
    MALES,
    JACKS
  }

  /** Where the fish were born. */
  public enum Origin {
    ANY,
    NATURAL,
    HATCHERY
  }

  public static Heading of(String text) {
    return new HeadingReader(text).read();
  }

  /** The headings of a table that have one of these subjects. */
  public static List<Heading> in(Table table, Subject... subjects) {
    return table.columns().stream().map(Heading::of).filter(name -> name.is(subjects)).toList();
  }

  public static List<String> texts(List<Heading> headings) {
    return headings.stream().map(Heading::text).toList();
  }

  public boolean is(Subject... subjects) {
    return List.of(subjects).contains(subject);
  }

  /** The different texts in its column. */
  List<String> cellsIn(Table table) {
    int column = table.column(text);
    return table.rows().stream().map(row -> row.text(column)).distinct().toList();
  }

  boolean repeatsIn(Table table) {
    return cellsIn(table).size() < table.rows().size();
  }

  /** With what a column such as "sex" says of the fish, if it says the same in every row. */
  public Heading within(Table table) {
    StringBuilder longer = new StringBuilder(text);
    for (Heading kind : in(table, Subject.KIND)) {
      List<String> cells = kind.cellsIn(table);
      longer.append(cells.size() == 1 ? " " + cells.get(0) : "");
    }
    Heading all = of(longer.toString());
    return new Heading(
        text,
        all.subject,
        all.sex,
        all.effective,
        all.origin,
        all.age,
        all.total,
        all.fishPerUnit,
        all.otherWords);
  }

  /**
   * The columns of numbers that might be meant in place of this one, which only hints at its
   * subject: "estimate" beside "count", and any that is not understood beside "n" or "peak count".
   */
  List<Heading> rivalsIn(Table table) {
    boolean vague = !otherWords.isEmpty() || text.equalsIgnoreCase("n");
    return in(table, Subject.UNKNOWN).stream()
        .filter(other -> vague || other.otherWords.isEmpty())
        .filter(other -> FishCounts.anyIn(table, other.text))
        .toList();
  }

  /** Whether it counts a part that seldom stands for a stock: males, one age or hatchery fish. */
  public boolean isMinorPart() {
    return sex == Sexes.MALES || sex == Sexes.JACKS || age != null || origin == Origin.HATCHERY;
  }
}
