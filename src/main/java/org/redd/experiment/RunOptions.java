package org.redd.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.redd.scenario.Model;
import org.redd.scenario.Quantity;
import org.redd.scenario.Unit;
import org.redd.scenario.read.SavedOptions;
import org.redd.scenario.read.Scenario;
import org.redd.scenario.read.ScenarioReader;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.Stock;
import org.redd.simulation.Setup;
import org.redd.text.WholeNumbers;

/**
 * How to run a scenario.
 *
 * @param resolution forced on every stock; null to leave it to the scenario
 * @param threads changes the time taken and nothing else
 */
public record RunOptions(long seed, int trials, @Nullable Resolution resolution, int threads) {
  public static final long DEFAULT_SEED = 1;

  /** The options of a run.json, or else the scenario's own, on every core. */
  public static RunOptions of(ScenarioReader.Opened opened) {
    SavedOptions saved = opened.options();
    int cores = Runtime.getRuntime().availableProcessors();
    return saved != null
        ? new RunOptions(saved.seed(), saved.trials(), saved.resolution(), cores)
        : new RunOptions(DEFAULT_SEED, opened.scenario().model().trials(), null, cores);
  }

  /** What the run.json of a command with no options of its own keeps. */
  public SavedOptions savedBy(String command) {
    return new SavedOptions(command, seed, trials, resolution, false, null, null, null, null);
  }

  /** These options, with the extra files and real counts of an earlier run. */
  public SavedOptions repeating(SavedOptions run) {
    return new SavedOptions(
        run.command(),
        seed,
        trials,
        resolution,
        run.ledger(),
        run.trace(),
        run.pedigree(),
        run.adults(),
        run.observed());
  }

  public RunOptions withTrials(int count) {
    return new RunOptions(seed, count, resolution, threads);
  }

  /** With whatever was typed after --seed, --trials and --resolution in place of its own. */
  public RunOptions withTyped(
      @Nullable String newSeed, @Nullable String newTrials, @Nullable String newResolution) {
    return new RunOptions(
        newSeed != null ? WholeNumbers.seed("--seed", newSeed) : seed,
        newTrials != null ? WholeNumbers.count("--trials", newTrials) : trials,
        newResolution != null ? Resolution.named(newResolution) : resolution,
        threads);
  }

  public Setup setup(Model model) {
    return new Setup(model, seed, resolution);
  }

  /** How a result was made, for its report. */
  public RunSummary summary(Scenario scenario) {
    return new RunSummary(
        scenario
            .synopsis()
            .withCaveats(unmeasured(scenario.model()))
            .withCaveats(CovariateNotes.of(scenario, this)),
        Version.NUMBER,
        trials,
        seed,
        setup(scenario.model()).resolutionText());
  }

  /** Says why a metric will be blank, where a key or the resolution is the reason. */
  private List<String> unmeasured(Model model) {
    List<String> notes = new ArrayList<>();
    for (Unit unit : model.units()) {
      Stock stock = requireNonNull(model.stocks().get(unit.stocks().get(0)));
      Map<String, Predicate<Quantity>> lacking = new LinkedHashMap<>();
      if (stock.genetics() == null || !setup(model).resolutionOf(stock).hasIndividuals()) {
        lacking.put(
            "Genetics needs each fish's parents, so it takes the individual resolution and a \"genetics\" key in the stock.",
            Quantity::needsPedigree);
      }
      if (stock.domestication() == null) {
        lacking.put(
            "Give the stock \"genetics.domestication\".",
            quantity -> quantity.isGenetic() && !quantity.needsPedigree());
      }
      if (stock.spawning().relativeSuccess() == null) {
        lacking.put(
            "Give the stock \"spawning.relativeSuccess\", or measure pHOS.",
            Quantity.EFFECTIVE_P_HOS::equals);
      }
      if (stock.monitoring() == null) {
        lacking.put("Give the stock \"monitoring\".", Quantity::needsMonitoring);
      } else if (stock.monitoring().refit() == null) {
        lacking.put(
            "Give the stock \"monitoring.refit\".",
            quantity ->
                quantity == Quantity.ESTIMATED_LOWER || quantity == Quantity.ESTIMATED_UPPER);
      }
      lacking.forEach(
          (mend, blank) -> {
            String names =
                model.metrics().entrySet().stream()
                    .filter(
                        metric ->
                            metric.getValue().covers(unit)
                                && metric.getValue().quantities().anyMatch(blank))
                    .map(Map.Entry::getKey)
                    .collect(Collectors.joining(", "));
            if (!names.isEmpty()) {
              notes.add("%s has no value for %s. %s".formatted(unit.name(), names, mend));
            }
          });
    }
    return notes;
  }
}
