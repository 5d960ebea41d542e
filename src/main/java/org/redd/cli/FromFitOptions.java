package org.redd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.redd.fit.data.Heading;
import org.redd.fit.data.Heading.Subject;
import org.redd.fit.data.StockRecord;
import org.redd.scaffold.SavedFit;
import org.redd.scenario.value.Range;
import org.redd.text.BadInputException;
import org.redd.text.Numbers;
import picocli.CommandLine.Option;

/** What a brood table cannot tell a scenario, and must be asked. */
public final class FromFitOptions {
  /** No salmon stock returns this many adults a spawner in a typical year. */
  private static final double MOST_ADULTS_A_SPAWNER = 25;

  /** Nor does any leave this many juveniles. */
  private static final double MOST_JUVENILES_A_SPAWNER = 2500;

  /** Assumed. */
  private static final double FEMALE_SHARE = 0.5;

  @Option(
      names = "--from-fit",
      paramLabel = "DIR",
      description = "The folder that `redd fit` wrote: makes a scenario for its stock.")
  private @Nullable Path folder;

  @Option(
      names = "--stock",
      paramLabel = "NAME",
      description = "Which stock, when the fit has several.")
  private @Nullable String stock;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      description = "Which of the fitted models. Default: the one that the fit led with.")
  private @Nullable String model;

  @Option(
      names = "--ages",
      paramLabel = "AGE=SHARE",
      split = ",",
      description = "Shares of the run by age, as in 4=0.9,5=0.1. Default: the table's.")
  private List<String> ages = new ArrayList<>();

  @Option(
      names = "--fish-per-unit",
      paramLabel = "N",
      description = "1000 for a table in thousands of fish, 1000000 for millions.")
  private @Nullable String fishPerUnit;

  @Option(
      names = "--marine-survival",
      paramLabel = "P",
      description = "Survival to adult, when the recruits are juveniles; 1 if they are adults.")
  private @Nullable Double marineSurvival;

  @Option(
      names = "--spawner-share",
      paramLabel = "P",
      description =
          "The share of all spawners that the table counts: 0.5 for females, 1 for both sexes. Default: by its heading.")
  private @Nullable Double spawnerShare;

  /** The fit to start from, if one is named. */
  Optional<SavedFit> open() {
    if (folder == null
        && (stock != null
            || model != null
            || !ages.isEmpty()
            || fishPerUnit != null
            || spawnerShare != null
            || marineSurvival != null)) {
      throw new BadInputException(
          "--stock, --model, --ages, --fish-per-unit, --spawner-share and --marine-survival go with --from-fit DIR. Add it.");
    }
    return Optional.ofNullable(folder).map(path -> SavedFit.open(path, stock, model));
  }

  /** Chance at small numbers needs real fish, so a table in other units must say which. */
  public long fishPerUnit(StockRecord record) {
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
      return TrialOptions.whole("--fish-per-unit", fishPerUnit, 1, 1_000_000_000);
    }
    Heading scaled = recruits.fishPerUnit() > spawners.fishPerUnit() ? recruits : spawners;
    boolean fractions =
        record.spawners().values().stream().anyMatch(count -> count != Math.rint(count));
    if (scaled.fishPerUnit() > 1
        || (fractions && Collections.max(record.spawners().values()) < 5000)) {
      throw new BadInputException(
          "\"%s\" does not look like a count of single fish. Add --fish-per-unit 1000 for thousands, 1000000 for millions, or 1."
              .formatted(scaled.text()));
    }
    return 1;
  }

  /** The share of all spawners that the table counts. */
  public double spawnerShare(StockRecord record) {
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
    return spawners.sex() == Heading.Sexes.FEMALES ? FEMALE_SHARE : 1;
  }

  /** Whether the share of spawners was typed, and not taken from the heading. */
  public boolean givesSpawnerShare() {
    return spawnerShare != null;
  }

  /** How many recruits each one in the table stands for: 2 when it counts one sex. */
  public int recruitsPerCounted(StockRecord record) {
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
  public double marineSurvival(StockRecord record) {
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
  public NavigableMap<Integer, Double> ages() {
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
