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
import org.redd.fit.StockRecord;
import org.redd.scenario.Range;
import org.redd.table.BadInputException;
import org.redd.table.Numbers;
import picocli.CommandLine.Option;

/** What a brood table cannot tell a scenario, and must be asked. */
final class FromFitOptions {
  /** No salmon stock returns this many adults a spawner in a typical year. */
  private static final double MOST_ADULTS_A_SPAWNER = 25;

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

  /** The fit to start from, if one is named. */
  Optional<SavedFit> open() {
    if (folder == null
        && (stock != null
            || model != null
            || !ages.isEmpty()
            || fishPerUnit != null
            || marineSurvival != null)) {
      throw new BadInputException(
          "--stock, --model, --ages, --fish-per-unit and --marine-survival go with --from-fit DIR. Add it.");
    }
    return Optional.ofNullable(folder).map(path -> SavedFit.open(path, stock, model));
  }

  /** Chance at small numbers needs real fish, so a table in other units must say which. */
  long fishPerUnit(SavedFit fit, StockRecord record) {
    if (fishPerUnit != null) {
      return TrialOptions.whole("--fish-per-unit", fishPerUnit, 1, 1_000_000_000);
    }
    String heading = String.valueOf(fit.fit().options().columns().spawners());
    boolean fractions =
        record.spawners().values().stream().anyMatch(count -> count != Math.rint(count));
    if (heading.matches("(?i).*(000|thousand|million).*")
        || (fractions && Collections.max(record.spawners().values()) < 5000)) {
      throw new BadInputException(
          "\"%s\" does not look like a count of single fish. Add --fish-per-unit 1000 for thousands, 1000000 for millions, or 1."
              .formatted(heading));
    }
    return 1;
  }

  /** Survival from the curve's recruits to adults: 1 when they are adults. */
  double marineSurvival(SavedFit fit, StockRecord record) {
    if (marineSurvival != null) {
      Range.PROPORTION
          .problem(marineSurvival)
          .ifPresent(
              problem -> {
                throw new BadInputException("--marine-survival: " + problem);
              });
      return marineSurvival;
    }
    String heading = String.join(" + ", fit.fit().options().columns().recruits());
    if (heading.matches("(?i).*(smolt|juvenile|fry).*")
        || record.recruitsPerSpawner() > MOST_ADULTS_A_SPAWNER) {
      throw new BadInputException(
          "\"%s\" looks like juveniles, at %s a spawner. Add their survival to adults, as in --marine-survival 0.05, or 1 if they are adults."
              .formatted(heading, Numbers.readable(record.recruitsPerSpawner())));
    }
    return 1;
  }

  /** The shares typed, by age; none if none were. */
  NavigableMap<Integer, Double> ages() {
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
