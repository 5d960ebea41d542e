package org.redd.fit.backtest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.redd.fit.FitModel;
import org.redd.fit.Forecaster;
import org.redd.fit.data.Broods;

/** The origins at which each model can be tested on one stock, and why others cannot. */
final class BacktestPlan {
  private final String stock;
  private final List<OriginPlan> origins = new ArrayList<>();
  private final Map<FitModel, List<OriginPlan>> byModel = new LinkedHashMap<>();
  private final List<String> notes = new ArrayList<>();

  /**
   * @param upTo reads the stock as if the table ended with a given brood
   */
  BacktestPlan(
      Broods all, IntFunction<Broods> upTo, List<FitModel> models, BacktestOptions options) {
    stock = all.stock();
    int fewest = options.fewestBroods();
    if (all.used().size() <= fewest) {
      notes.add(
          "it has too few broods: %s can be used%s, and a backtest needs %s to fit and one more to forecast."
              .formatted(all.used().size(), leftOut(all.leftOut()), fewest));
      return;
    }
    List<Integer> tooEarly = new ArrayList<>();
    for (int origin : options.originsFor(all).years().toArray()) {
      Broods later = between(all, origin, origin + options.horizon());
      if (later.used().isEmpty()) {
        continue;
      }
      Broods earlier = upTo.apply(origin);
      if (earlier.used().size() < fewest) {
        tooEarly.add(origin);
      } else {
        origins.add(new OriginPlan(origin, earlier, later));
      }
    }
    if (origins.isEmpty()) {
      notes.add(
          "no origin has %s broods up to it and one to forecast within a horizon of %s. Its broods reach that number in %s, and end in %s."
              .formatted(
                  fewest, options.horizon(), all.used().get(fewest - 1).year(), all.last().year()));
      return;
    }
    models.forEach(this::plan);
    if (!tooEarly.isEmpty()) {
      notes.add(
          "These origins have under %s broods to fit: %s.".formatted(fewest, years(tooEarly)));
    }
    // The last rows of any table await their recruits, which needs no remark.
    List<Broods.LeftOut> unscored =
        origins.stream()
            .flatMap(at -> at.later().leftOut().stream())
            .filter(row -> row.year() < all.last().year() || !row.reason().endsWith(" missing"))
            .distinct()
            .toList();
    if (!unscored.isEmpty()) {
      notes.add("Some broods cannot be scored%s.".formatted(leftOut(unscored)));
    }
  }

  private void plan(FitModel model) {
    Map<Integer, String> obstacles = new LinkedHashMap<>();
    for (OriginPlan at : origins) {
      Optional<String> obstacle = Forecaster.obstacle(model, at.earlier());
      if (obstacle.isEmpty() && !at.targets(model).isEmpty()) {
        byModel.computeIfAbsent(model, first -> new ArrayList<>()).add(at);
      } else {
        obstacles.put(at.origin(), obstacle.orElse("no later brood has the spawners of its lags."));
      }
    }
    if (!obstacles.isEmpty()) {
      notes.add(
          "%s is skipped at %s: %s"
              .formatted(
                  model,
                  byModel.containsKey(model)
                      ? years(List.copyOf(obstacles.keySet()))
                      : "every origin",
                  obstacles.values().iterator().next()));
    }
  }

  String stock() {
    return stock;
  }

  List<OriginPlan> origins() {
    return origins;
  }

  /** Empty when the stock cannot be tested; the notes then say why. */
  Map<FitModel, List<OriginPlan>> byModel() {
    return byModel;
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  private static Broods between(Broods all, int after, int last) {
    return new Broods(
        all.stock(),
        all.used().stream().filter(brood -> brood.year() > after && brood.year() <= last).toList(),
        all.leftOut().stream().filter(row -> row.year() > after && row.year() <= last).toList(),
        all.mostSpawnersEver());
  }

  /** The years left out for each reason, in brackets. */
  private static String leftOut(List<Broods.LeftOut> rows) {
    Map<String, List<Integer>> byReason = new LinkedHashMap<>();
    rows.forEach(
        row -> byReason.computeIfAbsent(row.reason(), first -> new ArrayList<>()).add(row.year()));
    return rows.isEmpty()
        ? ""
        : byReason.entrySet().stream()
            .map(reason -> years(reason.getValue()) + ": " + reason.getKey())
            .collect(Collectors.joining("; ", " (", ")"));
  }

  private static String years(List<Integer> years) {
    return years.size() > 6
        ? "%s years from %s to %s"
            .formatted(years.size(), years.get(0), years.get(years.size() - 1))
        : years.stream().map(String::valueOf).collect(Collectors.joining(", "));
  }
}
