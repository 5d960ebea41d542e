package org.redd.report.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.redd.experiment.compare.ComparisonResult;
import org.redd.experiment.compare.ComparisonResult.Cell;
import org.redd.experiment.compare.ComparisonResult.Risk;
import org.redd.experiment.compare.ComparisonResult.RiskSource;
import org.redd.experiment.compare.ComparisonResult.Step;
import org.redd.experiment.compare.ComparisonResult.Variance;
import org.redd.experiment.metrics.AdultSummary;
import org.redd.experiment.metrics.Estimate;
import org.redd.experiment.metrics.MetricResult;
import org.redd.report.Answer;
import org.redd.report.Figures;

/** Where the risk and the variance come from, in plain sentences. */
final class ComparisonAnswer {
  private static final int MOST_SETTINGS = 12;
  private static final int MOST_SIZES = 5;
  private static final int FEWEST_YEARS = 30;

  private ComparisonAnswer() {}

  static List<String> of(ComparisonResult result) {
    List<Cell> cells = result.cells();
    if (cells.size() == 1) {
      return ofCell(cells.get(0));
    }
    List<String> lines = new ArrayList<>();
    lines.add(overall(cells));
    for (Cell cell : cells.subList(0, Math.min(cells.size(), MOST_SETTINGS))) {
      List<String> parts = new ArrayList<>();
      headline(cell).ifPresent(risk -> parts.add(brief(risk)));
      variance(cell)
          .flatMap(
              each ->
                  each.parts().stream()
                      .filter(part -> part.source() == RiskSource.DEMOGRAPHIC)
                      .findFirst())
          .ifPresent(
              part -> parts.add("Share of the variance: %s.".formatted(share(part.share()))));
      lines.add(
          result.study().setting(cell.values())
              + ": "
              + (parts.isEmpty() ? "nothing varies." : String.join(" ", parts)));
    }
    lines.add(
        "The shares are those of demographic chance in the variance of log(1 + spawners) in the last"
            + " generation. Brackets hold 95% intervals.");
    if (cells.size() > MOST_SETTINGS) {
      lines.add("risk.csv and variance.csv have every setting.");
    }
    return lines;
  }

  /** The first chance that must stay under a limit; else one of extinction; else the first. */
  static Optional<Risk> headline(Cell cell) {
    return cell.risks().stream().min(Comparator.comparingInt(risk -> rank(risk.whole())));
  }

  private static int rank(MetricResult metric) {
    if (metric.target() != null && !metric.target().atLeast()) {
      return 0;
    }
    return metric.metric().matches("(?i).*(extinct|extirpat).*") ? 1 : 2;
  }

  private static String overall(List<Cell> cells) {
    String settings = Figures.count(cells.size(), "setting");
    List<Risk> risks = cells.stream().flatMap(cell -> headline(cell).stream()).toList();
    if (risks.size() < cells.size()
        || risks.stream().map(risk -> risk.whole().description()).distinct().count() > 1) {
      return "What demographic chance does at each of " + settings + ":";
    }
    return "Over %s, demographic chance adds %s percentage points to %s.%s"
        .formatted(
            settings,
            range(risks, RiskSource.DEMOGRAPHIC).orElseThrow(),
            name(cells.get(0), risks.get(0)),
            range(risks, RiskSource.TIMING_AND_ENCOUNTERS)
                .map(points -> " Timing and encounters add " + points + ".")
                .orElse(""));
  }

  /** The least and most points that a source adds, if it is among the steps. */
  private static Optional<String> range(List<Risk> risks, RiskSource source) {
    DoubleSummaryStatistics added =
        risks.stream()
            .flatMap(risk -> risk.steps().stream())
            .filter(step -> step.source() == source)
            .mapToDouble(step -> step.added().value())
            .summaryStatistics();
    return added.getCount() == 0
        ? Optional.empty()
        : Optional.of(
            Stream.of(added.getMin(), added.getMax())
                .map(value -> percent(value).replace("%", ""))
                .distinct()
                .collect(Collectors.joining(" to ")));
  }

  private static List<String> ofCell(Cell cell) {
    List<String> lines = new ArrayList<>();
    headline(cell)
        .ifPresent(
            risk -> {
              lines.add(
                  "%s is %s, against %s with no demographic chance%s."
                      .formatted(
                          Figures.capitalised(name(cell, risk)),
                          Figures.valueWithInterval(risk.whole()),
                          percent(step(risk, RiskSource.ENVIRONMENT).cumulative().value()),
                          laterSources(risk)));
              lines.add(
                  risk.steps().stream()
                      .skip(1)
                      .map(step -> label(step.source()) + " " + points(step.added()))
                      .collect(
                          Collectors.joining(
                              "; ",
                              "It is %s with median parameters in median years. Switched on in turn, the sources add, in percentage points: "
                                  .formatted(percent(risk.steps().get(0).cumulative().value())),
                              ".")));
            });
    cell.adults().forEach(stock -> unmated(stock, cell.adults().size() > 1).ifPresent(lines::add));
    lines.add(
        variance(cell)
            .map(
                each ->
                    each.parts().stream()
                        .map(part -> label(part.source()) + " " + share(part.share()))
                        .collect(
                            Collectors.joining(
                                "; ",
                                "The variance of %s (%s) comes from: "
                                    .formatted(each.description(), each.unit()),
                                ".")))
            .orElse("The last generation's spawners do not vary enough to split their variance."));
    return lines;
  }

  private static String brief(Risk risk) {
    Step chance = step(risk, RiskSource.DEMOGRAPHIC);
    return "adds %s points, from %s to %s.%s"
        .formatted(
            points(chance.added()),
            percent(step(risk, RiskSource.ENVIRONMENT).cumulative().value()),
            percent(chance.cumulative().value()),
            later(risk)
                .map(
                    step ->
                        (step.source() == RiskSource.GENETICS
                                ? " Genetics adds "
                                : " Timing and encounters add ")
                            + points(step.added())
                            + ".")
                .collect(Collectors.joining()));
  }

  /** The steps after demographic chance, which not every comparison has. */
  private static Stream<Step> later(Risk risk) {
    return risk.steps().stream().skip(RiskSource.DEMOGRAPHIC.ordinal() + 1L);
  }

  private static String laterSources(Risk risk) {
    return later(risk)
        .map(step -> step.source() == RiskSource.GENETICS ? "genetics" : "timing or encounters")
        .reduce((genetics, agents) -> genetics + ", " + agents)
        .map(text -> (text.equals("genetics") ? " or " : ", ") + text)
        .orElse("");
  }

  /** The smallest few sizes of run that were seen often, leaving out a lone female. */
  private static Optional<String> unmated(AdultSummary stock, boolean named) {
    List<String> parts =
        stock.unmated().stream()
            .filter(size -> size.most() > 1 && size.years() >= FEWEST_YEARS)
            .limit(MOST_SIZES)
            .map(
                size ->
                    "%s with %s"
                        .formatted(
                            percent(size.share().value()),
                            size.fewest() == size.most()
                                ? size.most() + " spawners"
                                : size.fewest() + " to " + size.most()))
            .toList();
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%s, by the year's spawners of both sexes, is %s."
                .formatted(
                    Answer.subject(stock.unit(), "the share of females left unmated", named),
                    Figures.listed(parts)));
  }

  /** That of the spawners of the headline's unit, if they vary. */
  private static Optional<Variance> variance(Cell cell) {
    Optional<String> unit = headline(cell).map(risk -> risk.whole().unit());
    return cell.variances().stream()
        .filter(each -> each.metric().equals(ComparisonResult.LOG_SPAWNERS))
        .filter(each -> unit.map(each.unit()::equals).orElse(true))
        .filter(each -> !Double.isNaN(each.parts().get(0).share().value()))
        .findFirst();
  }

  private static String name(Cell cell, Risk risk) {
    String unit = risk.whole().unit();
    boolean others = cell.risks().stream().anyMatch(each -> !each.whole().unit().equals(unit));
    return risk.whole().description() + (others ? " (" + unit + ")" : "");
  }

  private static Step step(Risk risk, RiskSource source) {
    return risk.steps().get(source.ordinal());
  }

  private static String label(RiskSource source) {
    return source == RiskSource.DEMOGRAPHIC
        ? "demographic chance"
        : source.toString().replace('_', ' ');
  }

  private static String share(Estimate share) {
    return percent(share.value())
        + (share.lower() < share.upper()
            ? " (%s to %s)".formatted(percent(share.lower()), percent(share.upper()))
            : "");
  }

  private static String points(Estimate change) {
    return share(change).replace("%", "");
  }

  private static String percent(double value) {
    return Figures.value(
        new MetricResult(
            "",
            "",
            "",
            MetricResult.ValueKind.PROPORTION,
            new Estimate(value, value, value),
            null,
            0));
  }
}
