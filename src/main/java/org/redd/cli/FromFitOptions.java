package org.redd.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.redd.scaffold.SavedFit;
import org.redd.scaffold.StockFacts;
import org.redd.text.BadInputException;
import org.redd.text.WholeNumbers;
import picocli.CommandLine.Option;

/** What a brood table cannot tell a scenario, and must be asked. */
final class FromFitOptions {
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

  StockFacts facts() {
    Long unit =
        fishPerUnit == null
            ? null
            : WholeNumbers.parse("--fish-per-unit", fishPerUnit, 1, 1_000_000_000);
    return new StockFacts(ages, unit, marineSurvival, spawnerShare);
  }
}
