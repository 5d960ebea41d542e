package org.redd.experiment.habitat;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.redd.environment.Environment;
import org.redd.environment.RateVariation;
import org.redd.environment.Series;
import org.redd.experiment.habitat.StageResult.Chain;
import org.redd.experiment.habitat.StageResult.Link;
import org.redd.lifecycle.BevertonHolt;
import org.redd.lifecycle.StageChain;
import org.redd.scenario.Model;
import org.redd.scenario.stock.FreshwaterStage;
import org.redd.scenario.stock.FreshwaterStage.Period;
import org.redd.scenario.stock.Recruitment;
import org.redd.scenario.stock.Stock;
import org.redd.scenario.value.Rate;
import org.redd.scenario.value.YearSpan;

/**
 * A stock's stages as one curve (Moussalli &amp; Hilborn 1986). Each rate is its mean over the
 * reported years, with a distribution's mean or median standing for it. Beaches, predators,
 * catastrophes, low flow and hatchery fish are left out. A recruitment curve cuts the chain, which
 * is then the part after it, if that has stages.
 */
final class TypicalChain {
  /** A stage, or with no name one of the stock's other rates. */
  private record Step(@Nullable String name, Period of, BevertonHolt curve) {}

  private final Stock stock;
  private final Environment environment;

  private TypicalChain(Stock stock, Environment environment) {
    this.stock = stock;
    this.environment = environment;
  }

  static Chain of(Model model, Stock stock) {
    Environment still =
        new Environment(model.years().simulated(), model.years().reported(), RateVariation.NONE);
    return new TypicalChain(stock, still).chain();
  }

  private Chain chain() {
    Period first = Period.ADULTS;
    Period last = Period.SMOLTS;
    Recruitment curve = stock.recruitment();
    if (curve != null && stock.stages().values().stream().allMatch(s -> s.of() == Period.ADULTS)) {
      last = Period.ADULTS;
    } else if (curve != null) {
      first = curve.gives() == Recruitment.Gives.FRY ? Period.FRY : Period.SMOLTS;
    }
    List<Step> outside = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    for (Period period : Period.values()) {
      boolean within = period.compareTo(first) >= 0 && period.compareTo(last) <= 0;
      if (within) {
        steps.add(new Step(null, period, BevertonHolt.unlimited(ownRate(period))));
      }
      stock
          .stages()
          .forEach(
              (name, stage) -> {
                if (stage.of() == period) {
                  (within ? steps : outside).add(new Step(name, period, curve(stage)));
                }
              });
    }
    BevertonHolt whole = joined(steps);
    List<Link> links = new ArrayList<>();
    outside.forEach(step -> links.add(link(step, Double.NaN)));
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (step.name() != null) {
        // Its capacity, in the fish that would be left of them at the end of the chain.
        double atEnd =
            step.curve().capacity() * joined(steps.subList(i + 1, steps.size())).productivity();
        boolean shares = Double.isFinite(atEnd) && whole.capacity() > 0;
        links.add(link(step, shares ? whole.capacity() / atEnd : Double.NaN));
      }
    }
    String from =
        first == Period.ADULTS
            ? "adult in fresh water"
            : first == Period.FRY ? "fry" : "smolt in the outlet";
    return new Chain(whole, from, last == Period.ADULTS ? "spawners" : "smolts", links);
  }

  private static Link link(Step step, double share) {
    return new Link(requireNonNull(step.name()), step.of(), step.curve(), share);
  }

  private static BevertonHolt joined(List<Step> steps) {
    return steps.stream().map(Step::curve).reduce(BevertonHolt.NO_LOSS, BevertonHolt::then);
  }

  /** What comes before a period's stages. */
  private double ownRate(Period period) {
    YearSpan springs = environment.springs();
    return switch (period) {
      case ADULTS -> 1 - mean(stock.spawning().preSpawnMortality(), environment.years());
      case EGGS ->
          stock.spawning().femaleShare()
              * mean(requireNonNull(stock.spawning().eggsPerFemale()), environment.years())
              * mean(requireNonNull(stock.spawning().eggSurvival()), springs.earlier(1));
      case FRY -> mean(stock.lake().frySurvival(), springs);
      case SMOLTS -> mean(stock.outlet().smoltSurvival(), springs);
    };
  }

  private BevertonHolt curve(FreshwaterStage stage) {
    YearSpan years = StageChain.yearsOf(stock, stage, environment);
    double productivity =
        Math.min(1, mean(stage.productivity(), years) * stage.productivityFactor());
    return stage.capacity() == null
        ? BevertonHolt.unlimited(productivity)
        : new BevertonHolt(productivity, mean(stage.capacity(), years) * stage.capacityFactor());
  }

  private double mean(Rate rate, YearSpan read) {
    Series series = environment.series(centred(rate), read);
    environment.begin(0);
    return read.overlap(environment.reported()).stream()
        .mapToDouble(series::in)
        .average()
        .orElse(Double.NaN);
  }

  /** Any draw deeper inside a rate is held at its median. */
  private static Rate centred(Rate rate) {
    if (rate instanceof Rate.Stressed stressed) {
      return stressed.on(centred(stressed.base()));
    }
    return rate instanceof Rate.Distribution drawn ? centred(drawn.centre()) : rate;
  }
}
