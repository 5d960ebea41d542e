package org.redd.fit.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.redd.fit.data.Heading.Origin;
import org.redd.fit.data.Heading.Sexes;
import org.redd.fit.data.Heading.Subject;
import org.redd.scenario.Quantity;
import org.redd.table.Table;
import org.redd.text.BadInputException;

/** The years and the counts in a table of real counts, and what they are held against. */
record ObservedColumns(Heading year, Heading count, Quantity quantity) {
  private static final String NOT_NUMBERS =
      "index|cpue|density|anomaly|biomass|kg|lbs|tonnes|tons|km";

  /** Finds what was not named, and asks wherever a heading and the quantity may differ. */
  static ObservedColumns find(
      Table table,
      @Nullable String yearName,
      @Nullable String countName,
      @Nullable Quantity asked) {
    List<Heading> all = table.columns().stream().map(Heading::of).toList();
    Heading year = year(table, yearName, "--observed-year");
    List<Heading> free = all.stream().filter(name -> !name.equals(year)).toList();
    List<Heading> likely =
        countName != null
            ? those(free, all.get(table.column(countName))::equals)
            : likelyCounts(table, free, asked);
    Heading count = only(table, likely, free, "counts", "--observed-count").within(table);
    Quantity quantity = asked == null ? Quantity.SPAWNERS : asked;
    if (asked == null && !isAllSpawners(count)) {
      throw new BadInputException(
          "%s: column \"%s\" may not be all spawners of both sexes. Say what it counts with --observed-quantity, such as spawners, femaleSpawners or smolts."
              .formatted(table.name(), count.text()));
    }
    refuseOtherSex(table, count, quantity);
    if (yearName == null
        && year.is(Subject.BROOD_YEAR)
        && List.of(Quantity.RUN, Quantity.CATCH, Quantity.SMOLTS, Quantity.FRY)
            .contains(quantity)) {
      throw new BadInputException(
          "%s: %s are held against the year in which they are counted, and \"%s\" looks like the year in which they were spawned. Name the year of the count with --observed-year COL."
              .formatted(table.name(), quantity.label(), year.text()));
    }
    return new ObservedColumns(year, count, quantity);
  }

  static Heading year(Table table, @Nullable String name, String option) {
    List<Heading> all = table.columns().stream().map(Heading::of).toList();
    List<Heading> likely = Heading.in(table, Subject.BROOD_YEAR, Subject.YEAR, Subject.LATER_YEAR);
    return name != null ? all.get(table.column(name)) : only(table, likely, all, "years", option);
  }

  static boolean isAllSpawners(Heading count) {
    return said(count) == Quantity.SPAWNERS
        && !count.effective()
        && count.otherWords().stream().noneMatch(word -> word.matches(NOT_NUMBERS));
  }

  static List<Heading> likelyCounts(Table table, List<Heading> free, @Nullable Quantity asked) {
    List<Heading> likely = new ArrayList<>(byHeading(free, asked));
    if (likely.size() == 1 && likely.get(0).is(Subject.FISH)) {
      likely.addAll(those(likely.get(0).rivalsIn(table), free::contains));
    }
    return likely;
  }

  private static List<Heading> byHeading(List<Heading> free, @Nullable Quantity asked) {
    List<Heading> adults = those(free, name -> name.is(Subject.SPAWNERS, Subject.FISH));
    if (asked == null) {
      return free.size() == 1 ? free : adults;
    }
    List<Heading> matching = those(free, name -> !name.is(Subject.UNKNOWN) && said(name) == asked);
    if (!matching.isEmpty() || free.size() == 1) {
      return matching.isEmpty() ? free : matching;
    }
    // A column of spawners is not the smolts or the catch that were asked for.
    return asked.label().contains("spawners") || asked == Quantity.ESCAPEMENT
        ? adults
        : those(adults, name -> name.is(Subject.FISH));
  }

  /** The quantity that a heading names; null if there is none, or it does not say which. */
  private static @Nullable Quantity said(Heading count) {
    if (count.age() != null || count.sex() == Sexes.MALES || count.sex() == Sexes.JACKS) {
      return null;
    }
    return switch (count.subject()) {
      case SPAWNERS, FISH, PLACE, UNKNOWN -> {
        if (count.origin() == Origin.ANY) {
          yield count.sex() == Sexes.FEMALES ? Quantity.FEMALE_SPAWNERS : Quantity.SPAWNERS;
        }
        yield count.origin() == Origin.NATURAL
            ? Quantity.WILD_SPAWNERS
            : Quantity.HATCHERY_SPAWNERS;
      }
      case JUVENILES -> Quantity.SMOLTS;
      case RETURNS, YEARLY_RETURNS -> Quantity.RUN;
      case CATCH -> Quantity.CATCH;
      case BROODSTOCK -> Quantity.BROODSTOCK;
      default -> null;
    };
  }

  private static void refuseOtherSex(Table table, Heading count, Quantity quantity) {
    boolean females = quantity == Quantity.FEMALE_SPAWNERS || quantity == Quantity.BEACH_CAPACITY;
    if (!quantity.isCount()
        || count.sex() == Sexes.BOTH
        || (females && count.sex() == Sexes.FEMALES)) {
      return;
    }
    throw new BadInputException(
        "%s: column \"%s\" counts one sex, and cannot be held against %s. %s"
            .formatted(
                table.name(),
                count.text(),
                quantity,
                count.sex() == Sexes.FEMALES
                    ? "Give --observed-quantity femaleSpawners, or name another with --observed-count COL."
                    : "Name another with --observed-count COL."));
  }

  private static List<Heading> those(List<Heading> headings, Predicate<Heading> test) {
    return headings.stream().filter(test).toList();
  }

  static Heading only(
      Table table, List<Heading> likely, List<Heading> free, String what, String option) {
    if (likely.isEmpty() && free.isEmpty()) {
      throw new BadInputException(
          "%s has no column left for the %s. Add one.".formatted(table.name(), what));
    }
    if (likely.size() != 1) {
      throw new BadInputException(
          "%s: which column holds the %s? Add %s COL, with one of: %s."
              .formatted(
                  table.name(),
                  what,
                  option,
                  String.join(", ", Heading.texts(likely.size() > 1 ? likely : free))));
    }
    return likely.get(0);
  }
}
