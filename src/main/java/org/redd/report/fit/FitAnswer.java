package org.redd.report.fit;

import static org.redd.text.Numbers.readable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.redd.fit.Curve;
import org.redd.fit.CurveFit;
import org.redd.fit.ErrorModel;
import org.redd.fit.FitModel;
import org.redd.fit.FitQuantity;
import org.redd.fit.FitResult;
import org.redd.fit.Parameter;
import org.redd.fit.Priors;
import org.redd.fit.StockFit;
import org.redd.fit.data.Broods;
import org.redd.report.Figures;

/** What a fit found, in sentences. */
public final class FitAnswer {
  /** Models within this much AICc of the best are about as well supported as it is. */
  private static final double CLOSE = 2;

  private FitAnswer() {}

  public static List<String> forTerminal(FitResult result) {
    List<String> lines = new ArrayList<>(reading(result));
    for (StockFit stock : result.stocks()) {
      lines.add("");
      lines.add(String.join(" ", of(stock)));
      warnings(stock).forEach(warning -> lines.add("Warning: " + warning));
    }
    result.unfitted().forEach(warning -> lines.addAll(List.of("", "Warning: " + warning)));
    return lines;
  }

  /** How the file and the options were read. */
  static List<String> reading(FitResult result) {
    List<String> lines = new ArrayList<>(List.of(result.options().columns().sentence()));
    lines.addAll(result.notes());
    if (!result.options().where().isEmpty()) {
      lines.add(
          "--where %s set aside %s of %s."
              .formatted(
                  String.join(" and ", result.options().where()),
                  readable(result.unselected()),
                  Figures.count(result.table().rows().size(), "row")));
    }
    if (result.options().priors().capacity() != null
        && result.options().models().stream().anyMatch(Curve::saturates)) {
      lines.add("--prior-capacity does not apply to Beverton-Holt, which has no peak.");
    }
    List<String> lognormalOnly =
        result.options().models().stream()
            .filter(curve -> !curve.takes(ErrorModel.NORMAL))
            .map(Curve::title)
            .toList();
    if (result.options().errors().contains(ErrorModel.NORMAL) && !lognormalOnly.isEmpty()) {
      lines.add(
          "%s %s not take normal errors."
              .formatted(
                  Figures.capitalised(String.join(" and ", lognormalOnly)),
                  lognormalOnly.size() == 1 ? "does" : "do"));
    }
    for (Curve average : result.options().models().stream().filter(Curve::isAverage).toList()) {
      lines.add(
          "%s pools the draws of %s in equal shares, and is what `redd new --from-fit` takes."
              .formatted(
                  average,
                  Figures.listed(average.members().stream().map(Curve::toString).toList())));
    }
    lines.add(priors(result.options().priors(), result.models()));
    if (result.models().stream().anyMatch(model -> model.curve().drifts())) {
      lines.add("The prior on driftSd / sigma is half-Cauchy, with a scale of 1.");
    }
    return lines;
  }

  private static String priors(Priors priors, List<FitModel> models) {
    List<String> flat =
        models.stream().filter(model -> !priors.areVague(model)).map(FitModel::title).toList();
    String vague = "those of Pestal et al. (2012), scaled to each stock's most spawners";
    boolean given =
        Stream.of(priors.capacity(), priors.beta(), priors.delta(), priors.lagLimit())
            .anyMatch(Objects::nonNull);
    return "Priors%s: %s."
        .formatted(
            given ? ", where no option gives one" : "",
            flat.size() == models.size()
                ? "flat"
                : flat.isEmpty()
                    ? vague
                    : "flat for " + String.join(", ", flat) + "; otherwise " + vague);
  }

  /** The answer for one stock, its lead sentence first. */
  static List<String> of(StockFit stock) {
    CurveFit best = stock.best();
    List<String> sentences = new ArrayList<>();
    long plain = stock.fits().stream().filter(fit -> fit.model().isRankedByAicc()).count();
    long ranked = stock.fits().stream().filter(fit -> fit.model().predictsEveryBrood()).count();
    boolean byAicc = best.model().isRankedByAicc() && plain > 1;
    boolean byDic = plain < ranked && ranked > 1 && stock.lowestDic().isPresent();
    sentences.add(
        "%s: the %s curve%s gives at most %s recruits per spawner%s%s%s."
            .formatted(
                stock.broods().stock(),
                best.model().title(),
                byAicc ? " has the lowest AICc, and" : byDic ? " has the lowest DIC, and" : "",
                figure(best.quantity("productivity")),
                best.curve().drifts() ? " at brood " + best.broods().last().year() : "",
                capacity(best),
                best.converged() ? "" : ", but this fit has not converged"));
    if (best.capacityKnown()
        && best.quantities().stream().anyMatch(one -> one.name().equals("Smsy"))) {
      sentences.add(
          "Smsy is %s, Umsy %s and Sgen %s%s."
              .formatted(
                  figure(best.quantity("Smsy")),
                  figure(best.quantity("Umsy")),
                  figure(best.quantity("Sgen")),
                  best.curve().lags().isEmpty() ? "" : ", with the same spawners every year"));
      if (best.curve().saturates()) {
        sentences.add(
            "Beverton-Holt usually gives a lower Sgen than Ricker, often by half or more, so take benchmarks of status from a Ricker curve.");
      }
    }
    stock.fits().stream()
        .filter(fit -> fit.curve().isSerial())
        .forEach(fit -> sentences.add(change(fit, best)));
    sentences.add("These are posterior medians with 95% intervals.");
    List<String> close =
        stock.fits().stream()
            .filter(fit -> byAicc && fit.curve() != best.curve() && stock.deltaAicc(fit) < CLOSE)
            .map(fit -> "the " + fit.curve().title())
            .toList();
    if (!close.isEmpty()) {
      sentences.add(
          "The data support %s about as well (within 2 of AICc)."
              .formatted(String.join(" and ", close)));
    }
    if (byDic) {
      sentences.add(candidates(stock));
    }
    if (ranked > 0 && ranked < stock.fits().size()) {
      sentences.add(
          "AICc and DIC cannot rank a drifting curve, whose first brood only starts its filter; `redd backtest` can.");
    }
    stock.depensation().map(FitAnswer::depensation).ifPresent(sentences::add);
    sentences.add(rows(best.broods()));
    return sentences;
  }

  /** How productivity changes under a model that lets it. */
  private static String change(CurveFit fit, CurveFit best) {
    int step = fit.broods().step();
    if (fit.curve().isAutocorrelated()) {
      return "Under the %s, rho is %s for broods %s apart."
          .formatted(fit.curve().title(), figure(fit.quantity("rho")), Figures.count(step, "year"));
    }
    return "Under the %s, alpha changes with an SD of %s every %s%s."
        .formatted(
            fit.curve().title(),
            figure(fit.quantity("driftSd")),
            step == 1 ? "year" : step + " years",
            best.curve() == fit.curve()
                ? ""
                : ", and brood %s gives at most %s recruits per spawner"
                    .formatted(fit.broods().last().year(), figure(fit.quantity("productivity"))));
  }

  private static String depensation(StockFit.RatioTest test) {
    String p = test.p() < 0.001 ? "p < 0.001" : String.format(Locale.ROOT, "p = %.3f", test.p());
    return "The likelihood-ratio test of depensation gives %s.".formatted(p);
  }

  private static String candidates(StockFit stock) {
    List<String> titles =
        stock.fits().stream()
            .filter(fit -> stock.deltaDic(fit) <= StockFit.CLOSE_DIC)
            .sorted(Comparator.comparingDouble(stock::deltaDic))
            .map(fit -> fit.model().title())
            .toList();
    return "On the %s that all models share, %s."
        .formatted(
            Figures.count(stock.common().used().size(), "brood"),
            titles.size() == 1
                ? "no model is within 5 of the DIC of the " + titles.get(0)
                : "these are within 5 of the lowest DIC, lowest first: "
                    + String.join("; ", titles));
  }

  /** Every warning about a stock. */
  static List<String> warnings(StockFit stock) {
    String title = Figures.capitalised(stock.best().model().title());
    List<String> change = stock.best().signsOfChange().stream().map(s -> title + ". " + s).toList();
    return Stream.of(stock.notes(), gaps(stock), doubts(stock), change)
        .flatMap(List::stream)
        .toList();
  }

  /** The first broods of any series lack their lags; a later one that does marks a gap. */
  private static List<String> gaps(StockFit stock) {
    List<Broods.BroodYear> shared = stock.common().used();
    int first =
        IntStream.concat(
                stock.broods().used().stream().mapToInt(Broods.BroodYear::year),
                stock.broods().leftOut().stream().mapToInt(Broods.LeftOut::year))
            .min()
            .orElseThrow();
    String years =
        stock.broods().used().stream()
            .filter(
                brood -> brood.year() >= first + Parameter.LAGS.size() && !shared.contains(brood))
            .map(brood -> String.valueOf(brood.year()))
            .collect(Collectors.joining(", "));
    return years.isEmpty()
        ? List.of()
        : List.of(
            "Some years have no spawners, so these broods lack a lag and are left out of DIC and of the Larkin fits that need it: %s."
                .formatted(years));
  }

  /** Each warning once, with the curves that it is about. */
  private static List<String> doubts(StockFit stock) {
    return stock.fits().stream()
        .flatMap(fit -> fit.warnings().stream())
        .distinct()
        .map(
            warning ->
                stock.fits().stream()
                        .filter(fit -> fit.warnings().contains(warning))
                        .map(fit -> fit.model().title())
                        .collect(Collectors.joining("; ", "", ". "))
                    + warning)
        .map(Figures::capitalised)
        .toList();
  }

  private static String capacity(CurveFit fit) {
    if (!fit.capacityKnown()) {
      return "; the data do not show its capacity";
    }
    return fit.curve().saturates()
        ? ""
        : ", with the most recruits at " + figure(fit.quantity("Smax")) + " spawners";
  }

  private static String rows(Broods broods) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Broods.LeftOut row : broods.leftOut()) {
      String why = row.reason().startsWith(Broods.NO_LAG) ? "a lag is missing" : row.reason();
      counts.merge(why, 1, Integer::sum);
    }
    String reasons =
        counts.entrySet().stream()
            .map(why -> why.getValue() + " where " + why.getKey())
            .collect(Collectors.joining("; "));
    boolean zeros = reasons.contains(" is zero");
    return "Fitted to %s; %s.%s"
        .formatted(
            Figures.count(broods.used().size(), "brood"),
            reasons.isEmpty()
                ? "no row was unusable"
                : Figures.count(broods.leftOut().size(), "row") + " left out (" + reasons + ")",
            zeros
                ? " Zero has no logarithm; leaving out failed broods overstates productivity."
                : "");
  }

  private static String figure(FitQuantity quantity) {
    return "%s (%s to %s)"
        .formatted(
            readable(quantity.median()), readable(quantity.lower()), readable(quantity.upper()));
  }
}
