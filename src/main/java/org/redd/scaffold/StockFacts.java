package org.redd.scaffold;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redd.fit.data.Heading;
import org.redd.fit.data.Heading.Subject;
import org.redd.fit.data.StockRecord;
import org.redd.scenario.value.Range;
import org.redd.text.BadInputException;
import org.redd.text.Numbers;

/**
 * What a brood table cannot tell a scenario. Null, or no ages, means not given: the table's
 * headings then settle it, or the user is asked.
 *
 * @param ages each as AGE=SHARE
 */
public record StockFacts(
    List<String> ages,
    @Nullable Long fishPerUnit,
    @Nullable Double marineSurvival,
    @Nullable Double spawnerShare) {
  /** No salmon stock returns this many adults a spawner in a typical year. */
  private static final double MOST_ADULTS_A_SPAWNER = 25;

  /** Nor does any leave this many juveniles. */
  private static final double MOST_JUVENILES_A_SPAWNER = 2500;

  /** Assumed. */
  private static final double FEMALE_SHARE = 0.5;

  /** Chance at small numbers needs real fish, so a table in other units must say which. */
  long fishPerUnit(StockRecord record) {
    Heading spawners = record.spawnersHeading();
    Heading recruits = record.recruitsHeading();
    // Where only one heading gives a unit, the size of the counts shows whether both are in it.
    double perSpawner = record.recruitsPerSpawner();
    if (spawners.fishPerUnit() != recruits.fishPerUnit()
        && (Math.min(spawners.fishPerUnit(), recruits.fishPerUnit()) > 1
            || perSpawner < 1 / MOST_ADULTS_A_SPAWNER
            || perSpawner
                > (recruits.is(Subject.JUVENILES)
                    ? MOST_JUVENILES_A_SPAWNER
                    : MOST_ADULTS_A_SPAWNER))) {
      throw new BadInputException(
          "\"%s\" and \"%s\" look to be in different units. Give both in one unit, and fit again."
              .formatted(spawners.text(), recruits.text()));
    }
    if (fishPerUnit != null) {
      return fishPerUnit;
    }
    Heading scaled = recruits.fishPerUnit() > spawners.fishPerUnit() ? recruits : spawners;
    boolean fractions =
        record.spawners().values().stream().anyMatch(count -> count != Math.rint(count));
    if (scaled.fishPerUnit() > 1
        || record.aside().fishPerUnit() > 1
        || (fractions && Collections.max(record.spawners().values()) < 5000)) {
      throw new BadInputException(
          "\"%s\" does not look like a count of single fish. Add --fish-per-unit 1000 for thousands, 1000000 for millions, or 1."
              .formatted(scaled.text()));
    }
    return 1;
  }

  /** The share of all spawners that the table counts. */
  double spawnerShare(StockRecord record) {
    if (spawnerShare != null) {
      if (!(spawnerShare > 0 && spawnerShare <= 1)) {
        throw new BadInputException(
            "--spawner-share: give a share above 0 and up to 1, such as 0.5 for females.");
      }
      return spawnerShare;
    }
    Heading spawners = record.spawnersHeading();
    if (spawners.isMinorPart() || spawners.is(Subject.EGGS)) {
      throw new BadInputException(
          "\"%s\" does not look like all the spawners, or all the females. Add the share of spawners that it counts, as in --spawner-share 0.5, or fit another column."
              .formatted(spawners.text()));
    }
    if (spawners.sex() == Heading.Sexes.BOTH && record.aside().sex() == Heading.Sexes.FEMALES) {
      throw new BadInputException(
          "the table speaks of females, but not in the heading \"%s\". Add --spawner-share 0.5 if that counts females, or 1 if it counts both sexes."
              .formatted(spawners.text()));
    }
    return spawners.sex() == Heading.Sexes.FEMALES ? FEMALE_SHARE : 1;
  }

  /** How many recruits each one in the table stands for: 2 when it counts one sex. */
  int recruitsPerCounted(StockRecord record) {
    Heading recruits = record.recruitsHeading();
    if (recruits.sex() == Heading.Sexes.BOTH) {
      return 1;
    }
    if (recruits.sex() == Heading.Sexes.JACKS || spawnerShare(record) > FEMALE_SHARE) {
      throw new BadInputException(
          "\"%s\" looks like only a part of the recruits, and a scenario needs both sexes. Fit again with --recruits COL."
              .formatted(recruits.text()));
    }
    return 2;
  }

  /** Survival from the curve's recruits to adults: 1 when they are adults. */
  double marineSurvival(StockRecord record) {
    if (marineSurvival != null) {
      Range.PROPORTION
          .problem(marineSurvival)
          .ifPresent(
              problem -> {
                throw new BadInputException("--marine-survival: " + problem);
              });
      return marineSurvival;
    }
    Heading recruits = record.recruitsHeading();
    if (recruits.is(Subject.JUVENILES, Subject.RELEASES, Subject.EGGS)
        || record.recruitsPerSpawner() > MOST_ADULTS_A_SPAWNER) {
      throw new BadInputException(
          "\"%s\" looks like juveniles, at %s a spawner. Add their survival to adults, as in --marine-survival 0.05, or 1 if they are adults."
              .formatted(recruits.text(), Numbers.readable(record.recruitsPerSpawner())));
    }
    return 1;
  }

  /** The shares typed, by age; none if none were. */
  NavigableMap<Integer, Double> ageShares() {
    NavigableMap<Integer, Double> shares = new TreeMap<>();
    for (String typed : ages) {
      Matcher age = Pattern.compile("([2-9])(?:=(\\d*\\.?\\d+))?").matcher(typed.strip());
      if (!age.matches()
          || shares.put(
                  Integer.parseInt(age.group(1)),
                  age.group(2) == null ? 1 : Double.parseDouble(age.group(2)))
              != null) {
        throw new BadInputException(
            "--ages " + typed + ": give each age once, from 2 to 9, as in 4=0.9,5=0.1.");
      }
    }
    if (!shares.isEmpty()
        && Math.abs(shares.values().stream().mapToDouble(share -> share).sum() - 1) > 0.011) {
      throw new BadInputException(
          "--ages " + String.join(",", ages) + ": the shares must add up to 1, as in 4=0.9,5=0.1.");
    }
    shares.values().removeIf(share -> share == 0);
    return shares;
  }
}
