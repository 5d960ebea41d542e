package org.redd.experiment.compare;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.redd.environment.RateVariation;
import org.redd.experiment.RunOptions;
import org.redd.experiment.compare.ComparisonResult.Level;
import org.redd.scenario.Metric;
import org.redd.scenario.Model;
import org.redd.scenario.Quantity;
import org.redd.scenario.stock.Resolution;
import org.redd.scenario.stock.Stock;
import org.redd.simulation.ChanceSources;
import org.redd.simulation.Setup;

/**
 * The runs that compare one model. A source of chance that the model lacks gives a setup equal to
 * the one before it, which is run only once.
 *
 * @param present the kinds of draw that the model has
 */
record ComparisonPlan(Model model, RunOptions options, RateVariation present) {
  static ComparisonPlan of(Model model, RunOptions options) {
    Setup counted = new Setup(model, options.seed(), Resolution.COHORT, ChanceSources.NO_GENES);
    return new ComparisonPlan(model, options, counted.variation());
  }

  Setup baseline() {
    return expected(RateVariation.NONE);
  }

  Setup withParameters() {
    return expected(new RateVariation(present.parameters(), false));
  }

  /** Counts have the same chance in them as individuals, and cost far less. */
  Setup replicate(int years, int fates) {
    return new Setup(
        model,
        options.seed(),
        Resolution.COHORT,
        new ChanceSources(RateVariation.ALL, years, fates, false, false));
  }

  Map<Level, Setup> levels() {
    Map<Level, Setup> levels = new EnumMap<>(Level.class);
    levels.put(Level.EXPECTED, expected(present));
    levels.put(Level.COHORT, replicate(0, 0));
    Setup individual = individual();
    if (individual.individualStocks() > 0) {
      boolean measured =
          model.metrics().values().stream()
              .flatMap(Metric::quantities)
              .anyMatch(Quantity::isGenetic);
      levels.put(
          Level.INDIVIDUAL,
          measured && !genesAct() ? individual : individual.with(ChanceSources.NO_GENES));
      if (genesAct()) {
        levels.put(Level.GENETICS, individual);
      }
    }
    if (finest().hasAgents()) {
      levels.put(Level.AGENT, finest());
    }
    return levels;
  }

  List<Setup> setups() {
    return Stream.concat(
            Stream.of(
                baseline(), withParameters(), replicate(0, 1), replicate(1, 2), replicate(1, 3)),
            levels().values().stream())
        .distinct()
        .toList();
  }

  /** What a reader must know about what was and was not run. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    int individuals = individual().individualStocks();
    if (individuals == 0) {
      notes.add("The individual resolution was left out. To run it, give --resolution individual.");
    } else if (individuals < model.stocks().size()) {
      notes.add(
          "\"individual\" is the scenario's own mix here: "
              + individual().resolutionText()
              + (individual().hasAgents() ? ", with no mechanism on." : "."));
    }
    if (model.stocks().values().stream().anyMatch(Stock::losesFitnessByBrood)) {
      notes.add(
          "Domestication with \"fitnessLoss\" goes by each brood's mean, so every run includes it."
              + (individuals == 0
                  ? ""
                  : " The figures marked \"genetics\" add each fish's own genes."));
    }
    if (model.stocks().values().stream()
        .anyMatch(
            stock ->
                stock.needsIndividuals() || (stock.genesAct() && !stock.losesFitnessByBrood()))) {
      notes.add(
          "Genes change survival or mating in this scenario, and counts of fish have no genes. So"
              + " the resolutions and the split of the variance are run without those effects. "
              + (individuals == 0
                  ? "No figure here includes them."
                  : "Only the figures marked \"genetics\"%s include them."
                      .formatted(finest().hasAgents() ? " or \"agent\"" : "")));
    }
    notes.addAll(AgentStep.notes(finest()));
    return notes;
  }

  /** Many stocks are seldom small enough to follow fish by fish, so there the scenario decides. */
  private Setup individual() {
    boolean everyStock =
        options.resolution() == null
            ? model.stocks().size() == 1
            : options.resolution() == Resolution.AGENT;
    return (everyStock ? new Setup(model, options.seed(), Resolution.INDIVIDUAL) : finest())
        .with(new ChanceSources(RateVariation.ALL, 0, 0, true, false));
  }

  private Setup finest() {
    return options.setup(model);
  }

  private boolean genesAct() {
    return model.stocks().values().stream().anyMatch(Stock::genesAct);
  }

  private Setup expected(RateVariation variation) {
    return new Setup(
        model,
        options.seed(),
        Resolution.EXPECTED,
        new ChanceSources(variation, 0, 0, false, false));
  }
}
