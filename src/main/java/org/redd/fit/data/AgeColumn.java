package org.redd.fit.data;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.redd.fit.data.Heading.Subject;
import org.redd.table.Table;

/**
 * A column of adults of one age, such as r4, recruits.4 or Age 1.2.
 *
 * @param age years from spawning to return
 */
record AgeColumn(String heading, int age) {
  /** Rival estimates of one total lie within this factor of each other, year after year. */
  private static final double ALIKE = 1.4;

  /** What the columns of one set by age have in common. */
  private record Kind(
      Subject subject,
      Heading.Sexes sex,
      Heading.Origin origin,
      boolean totalAge,
      List<String> words) {
    static Kind of(Heading name) {
      boolean totalAge = requireNonNull(name.age()).second() == null;
      return new Kind(name.subject(), name.sex(), name.origin(), totalAge, name.otherWords());
    }
  }

  /** Those of these columns that have an age. */
  static List<AgeColumn> among(Table table, List<String> headings) {
    List<Age> inTable =
        aged(table.columns()).stream().map(Heading::age).filter(Objects::nonNull).toList();
    return aged(headings).stream()
        .map(name -> new AgeColumn(name.text(), requireNonNull(name.age()).total(inTable)))
        .toList();
  }

  /** The table's sets of columns by age, less any column that is blank throughout. */
  static List<List<AgeColumn>> sets(Table table) {
    return aged(table.columns()).stream()
        .filter(
            name -> {
              int column = table.columns().indexOf(name.text());
              return table.rows().stream().anyMatch(row -> !row.isMissing(column));
            })
        .collect(Collectors.groupingBy(Kind::of, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(set -> among(table, Heading.texts(set)))
        .toList();
  }

  /** The ages of the fish in a total: a set that adds up to it, or else that says recruits. */
  static List<AgeColumn> beside(Table table, List<String> total) {
    return sets(table).stream()
        .filter(set -> headings(set).stream().noneMatch(total::contains))
        .filter(
            set ->
                addUpTo(table, set, total)
                    || (set.size() > 1 && sayRecruits(set) && !mayBeRivals(table, set)))
        .max(Comparator.comparing(set -> addUpTo(table, set, total)))
        .orElse(List.of());
  }

  static boolean addUpTo(Table table, List<AgeColumn> set, List<String> total) {
    return FishCounts.mostlyAgree(table, total, headings(set));
  }

  static boolean sayRecruits(List<AgeColumn> set) {
    return Heading.of(set.get(0).heading).is(Subject.RECRUITS);
  }

  /** Whether the figures may number estimates, as in rec_1 and rec_2, and not be ages at all. */
  static boolean mayBeRivals(Table table, List<AgeColumn> set) {
    if (set.stream().anyMatch(column -> column.age > 3)
        && set.stream().allMatch(column -> column.age > 1)) {
      return false;
    }
    int counted = 0;
    int alike = 0;
    for (Table.Row row : table.rows()) {
      DoubleSummaryStatistics counts =
          set.stream()
              .mapToDouble(column -> FishCounts.known(table, row, List.of(column.heading)))
              .summaryStatistics();
      counted += counts.getMax() > 0 ? 1 : 0;
      alike += counts.getMax() < ALIKE * counts.getMin() ? 1 : 0;
    }
    List<String> tooYoung = headings(set.stream().filter(column -> column.age < 2).toList());
    return (set.size() > 1 && 2 * alike > counted)
        || table.rows().stream().anyMatch(row -> FishCounts.known(table, row, tooYoung) > 0);
  }

  /** Says how ages of two figures were read, as the notations can be mistaken for each other. */
  static Optional<String> reading(List<AgeColumn> ages) {
    return ages.stream()
        .filter(column -> requireNonNull(Heading.of(column.heading).age()).second() != null)
        .findFirst()
        .map(
            column ->
                "\"%s\" is read as a total age of %s, and the rest alike."
                    .formatted(column.heading, column.age));
  }

  static List<String> headings(List<AgeColumn> ages) {
    return ages.stream().map(AgeColumn::heading).toList();
  }

  private static List<Heading> aged(List<String> headings) {
    return headings.stream()
        .map(Heading::of)
        .filter(name -> name.age() != null && name.subject().isReturning())
        .toList();
  }
}
