package org.redd.report.run;

import java.util.ArrayList;
import java.util.List;
import org.redd.experiment.metrics.UnitResult;
import org.redd.experiment.run.RunResult;
import org.redd.scenario.Quantity;
import org.redd.scenario.Unit;
import org.redd.text.Numbers;

/** Says how often the managers' belief was wrong. */
final class BeliefText {
  /** Past this many stocks, only the one most often misjudged gets a line. */
  private static final int MOST_LINES = 3;

  /** Shares of the years. */
  private record Errors(String stock, double hopeful, double gloomy, double unknown) {
    double wrong() {
      return hopeful + gloomy;
    }

    String text(String subject) {
      String blind =
          unknown > 0 ? " They had too few counts to say in %s.".formatted(percent(unknown)) : "";
      String about = subject.formatted(stock);
      return wrong() == 0
          ? "Managers were never wrong about %s.%s".formatted(about, blind)
          : "Managers were wrong about %s in %s of years: too hopeful in %s and too gloomy in %s.%s"
              .formatted(about, percent(wrong()), percent(hopeful), percent(gloomy), blind);
    }
  }

  private BeliefText() {}

  static List<String> answer(RunResult result) {
    List<String> lines = new ArrayList<>();
    lines.addAll(
        lines(
            result,
            "the status of %s",
            Quantity.STATUS_TOO_HOPEFUL,
            Quantity.STATUS_TOO_GLOOMY,
            Quantity.STATUS_UNKNOWN));
    lines.addAll(
        lines(
            result,
            "which side of a trigger %s was on",
            Quantity.TRIGGER_TOO_HOPEFUL,
            Quantity.TRIGGER_TOO_GLOOMY,
            Quantity.TRIGGER_UNKNOWN));
    return lines;
  }

  private static List<String> lines(
      RunResult result, String subject, Quantity hopeful, Quantity gloomy, Quantity unknown) {
    List<Errors> all = new ArrayList<>();
    for (UnitResult unit : result.units()) {
      if (unit.kind() == Unit.Kind.STOCKS && unit.meanOverYears(hopeful).isPresent()) {
        all.add(
            new Errors(
                unit.unit(),
                unit.shareOfYears(hopeful),
                unit.shareOfYears(gloomy),
                unit.shareOfYears(unknown)));
      }
    }
    if (all.size() <= MOST_LINES) {
      return all.stream().map(errors -> errors.text(subject)).toList();
    }
    Errors worst = all.stream().reduce((a, b) -> b.wrong() > a.wrong() ? b : a).orElseThrow();
    return List.of(
        worst.text(subject)
            + " None of the other %s stocks was misjudged more often.".formatted(all.size() - 1));
  }

  private static String percent(double share) {
    return share == 0 ? "none" : Numbers.percent(share);
  }
}
