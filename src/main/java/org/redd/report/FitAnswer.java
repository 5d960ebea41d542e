package org.redd.report;

import static org.redd.table.Numbers.readable;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.redd.fit.Broods;
import org.redd.fit.Curve;
import org.redd.fit.CurveFit;
import org.redd.fit.FitResult;
import org.redd.fit.Quantity;
import org.redd.fit.StockFit;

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
    if (!result.options().where().isEmpty()) {
      lines.add(
          "--where %s set aside %s of %s."
              .formatted(
                  String.join(" and ", result.options().where()),
                  readable(result.unselected()),
                  Figures.count(result.table().rows().size(), "row")));
    }
    if (result.options().priors().capacity() != null
        && result.options().models().contains(Curve.BEVERTON_HOLT)) {
      lines.add("--prior-capacity does not apply to Beverton-Holt, which has no peak.");
    }
    return lines;
  }

  /** The answer for one stock, its lead sentence first. */
  static List<String> of(StockFit stock) {
    CurveFit best = stock.best();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "%s: the %s curve%s gives at most %s recruits per spawner%s%s."
            .formatted(
                stock.broods().stock(),
                best.curve().title(),
                stock.fits().size() > 1 ? " has the lowest AICc, and" : "",
                figure(best.quantity("productivity")),
                capacity(best),
                best.converged() ? "" : ", but this fit has not converged"));
    if (best.capacityKnown()
        && best.quantities().stream().anyMatch(one -> one.name().equals("Smsy"))) {
      sentences.add(
          "Smsy is %s and Umsy %s."
              .formatted(figure(best.quantity("Smsy")), figure(best.quantity("Umsy"))));
    }
    sentences.add("These are posterior medians with 95% intervals.");
    List<String> close =
        stock.fits().stream()
            .filter(fit -> fit.curve() != best.curve() && stock.deltaAicc(fit) < CLOSE)
            .map(fit -> "the " + fit.curve().title())
            .toList();
    if (!close.isEmpty()) {
      sentences.add(
          "The data support %s about as well (within 2 of AICc)."
              .formatted(String.join(" and ", close)));
    }
    stock
        .depensation()
        .ifPresent(
            test ->
                sentences.add(
                    "The likelihood-ratio test of depensation gives %s."
                        .formatted(
                            test.p() < 0.001
                                ? "p < 0.001"
                                : String.format(Locale.ROOT, "p = %.3f", test.p()))));
    sentences.add(rows(stock.broods()));
    return sentences;
  }

  /** Each warning once, with the curves that it is about. */
  static List<String> warnings(StockFit stock) {
    return stock.fits().stream()
        .flatMap(fit -> fit.warnings().stream())
        .distinct()
        .map(
            warning ->
                stock.fits().stream()
                        .filter(fit -> fit.warnings().contains(warning))
                        .map(fit -> fit.curve().title())
                        .collect(Collectors.joining(", ", "", ". "))
                    + warning)
        .map(Figures::capitalised)
        .toList();
  }

  private static String capacity(CurveFit fit) {
    if (!fit.capacityKnown()) {
      return "; the data do not show its capacity";
    }
    return fit.curve() == Curve.BEVERTON_HOLT
        ? ""
        : ", with the most recruits at " + figure(fit.quantity("Smax")) + " spawners";
  }

  private static String rows(Broods broods) {
    String reasons =
        broods.leftOut().stream()
            .map(Broods.LeftOut::reason)
            .distinct()
            .map(
                why ->
                    broods.leftOut().stream().filter(row -> row.reason().equals(why)).count()
                        + " where "
                        + why)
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

  private static String figure(Quantity quantity) {
    return "%s (%s to %s)"
        .formatted(
            readable(quantity.median()), readable(quantity.lower()), readable(quantity.upper()));
  }
}
