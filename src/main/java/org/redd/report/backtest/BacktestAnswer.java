package org.redd.report.backtest;

import static org.redd.text.Numbers.readable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.redd.fit.backtest.BacktestResult;
import org.redd.fit.backtest.Forecast;
import org.redd.fit.backtest.ForecastScore;
import org.redd.fit.backtest.StockBacktest;
import org.redd.report.Figures;

/** What a backtest found, in sentences. */
public final class BacktestAnswer {
  /** With fewer, a sound 90% band is expected to miss under two. */
  private static final int ENOUGH_BROODS = 20;

  private BacktestAnswer() {}

  static List<String> forTerminal(BacktestResult result) {
    List<String> lines = new ArrayList<>(reading(result));
    lines.addAll(List.of("", lead(result), ""));
    result.models().forEach(model -> lines.add(model + ": " + fared(result.score(model))));
    result.untested().forEach(warning -> lines.addAll(List.of("", "Warning: " + warning)));
    for (StockBacktest stock : result.stocks()) {
      if (!stock.notes().isEmpty()) {
        lines.addAll(List.of("", stock.stock() + ": " + String.join(" ", stock.notes())));
      }
    }
    return lines;
  }

  /** How the file was read, and what was forecast. */
  static List<String> reading(BacktestResult result) {
    List<String> lines = new ArrayList<>(List.of(result.fit().options().columns().sentence()));
    lines.addAll(result.fit().notes());
    lines.add(
        "%s, forecast %s."
            .formatted(Figures.count(result.stocks().size(), "stock"), design(result)));
    return lines;
  }

  /** The model with the lowest score, or the first if scores do not compare. */
  static String leading(BacktestResult result) {
    return result.models().stream()
        .filter(model -> !model.equals(StockBacktest.NAIVE))
        .min(Comparator.comparing(model -> result.isComparable() ? result.score(model).crps() : 0))
        .orElseThrow();
  }

  static String lead(BacktestResult result) {
    String model = leading(result);
    ForecastScore score = result.score(model);
    String band = "The 90% band of " + model + " " + coverage(result, model);
    return !result.isComparable()
        ? band + " Some models could not forecast every stock, so compare them stock by stock."
        : "%s It scored %s%s than the naive forecast."
            .formatted(
                band,
                result.models().size() > 2 ? "best of the models, and " : "",
                score.crps() < result.score(StockBacktest.NAIVE).crps() ? "better" : "no better");
  }

  /** A backtest of one stock and model, as a caveat of a scenario that is made from them. */
  public static String asCaveat(BacktestResult result) {
    String model = leading(result);
    return "In a backtest of this fit, %s, the 90%% band %s Its score (CRPS, lower is better) was %s, and a naive forecast's %s. %s"
        .formatted(
            design(result),
            coverage(result, model),
            crps(result.score(model)),
            crps(result.score(StockBacktest.NAIVE)),
            String.join(" ", result.stocks().get(0).notes()))
        .strip();
  }

  static List<String> caveats(BacktestResult result) {
    return List.of(
        "An origin is the last brood fitted. Its recruits came back years later, so nobody could have made the forecast in that year. Each forecast is also given the brood's real spawners, which a projection must forecast too.",
        "CRPS scores a whole forecast of ln(recruits), and lower is better. The naive forecast takes the recruits per spawner of any earlier brood. Forecasts from nearby origins share broods, so these figures are less sure than %s separate trials would be."
            .formatted(readable(result.score(StockBacktest.NAIVE).forecasts())));
  }

  private static String design(BacktestResult result) {
    int[] origins =
        result.stocks().stream()
            .flatMap(stock -> stock.shared(StockBacktest.NAIVE).stream())
            .mapToInt(Forecast::origin)
            .sorted()
            .toArray();
    int first = origins.length == 0 ? 0 : origins[0];
    int last = origins.length == 0 ? 0 : origins[origins.length - 1];
    return "up to %s ahead of %s"
        .formatted(
            Figures.count(result.options().horizon(), "brood year"),
            first == last ? "the origin " + first : "origins from " + first + " to " + last);
  }

  private static String fared(ForecastScore score) {
    return "held %s, with %s below and %s above; CRPS %s."
        .formatted(
            percent(score.held()), percent(score.below()), percent(score.above()), crps(score));
  }

  private static String coverage(BacktestResult result, String model) {
    ForecastScore score = result.score(model);
    long broods = result.broods(model);
    return "held the real recruits in %s of %s; %s fell below it and %s above.%s"
        .formatted(
            percent(score.held()),
            Figures.count(score.forecasts(), "forecast"),
            percent(score.below()),
            percent(score.above()),
            broods < ENOUGH_BROODS
                ? " That rests on only %s, too few to show much."
                    .formatted(Figures.count(broods, "brood"))
                : "");
  }

  private static String crps(ForecastScore score) {
    return String.format(Locale.ROOT, "%.3f", score.crps());
  }

  private static String percent(double share) {
    return Math.round(100 * share) + "%";
  }
}
