package org.redd.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.redd.fit.data.Broods;
import org.redd.fit.data.StockRecord;

/**
 * What one stock's rows allow.
 *
 * @param models those that can be fitted, each to every brood that has its lags
 * @param common the broods that all of them can use, on which DIC compares them
 * @param comparable whether the common broods are enough for every model
 * @param notes a sentence for each model skipped, and for a comparison that cannot be made
 */
record StockPlan(
    Broods broods, List<FitModel> models, Broods common, boolean comparable, List<String> notes) {

  static StockPlan of(StockRecord record, List<FitModel> asked) {
    Broods broods = record.broods();
    List<FitModel> models = new ArrayList<>();
    List<String> reasons = new ArrayList<>();
    for (FitModel model : asked) {
      shortfall(broods, model.curve()).ifPresentOrElse(reasons::add, () -> models.add(model));
    }
    List<String> notes = new ArrayList<>(reasons.stream().distinct().toList());
    if (!models.isEmpty()) {
      notes.replaceAll(why -> "A model is skipped: " + why);
    }
    if (!models.isEmpty() && record.recruitsByAge().isEmpty()) {
      broods.doubtAboutLast().ifPresent(notes::add);
    }
    Broods common =
        broods.withLags(
            models.stream().flatMap(m -> m.curve().lags().stream()).distinct().sorted().toList());
    Optional<String> obstacle =
        models.stream().flatMap(model -> shortfall(common, model.curve()).stream()).findFirst();
    obstacle.ifPresent(
        why -> notes.add("There is no DIC, because on the broods that the models share, " + why));
    return new StockPlan(
        broods, List.copyOf(models), common, obstacle.isEmpty(), List.copyOf(notes));
  }

  /** Why these rows cannot settle a curve, if they cannot. */
  static Optional<String> shortfall(Broods broods, Curve curve) {
    List<Broods.BroodYear> used = broods.used();
    boolean alternate =
        used.size() > 1
            && used.stream().map(brood -> Math.floorMod(brood.year(), 2)).distinct().count() == 1;
    Broods usable = broods.withLags(curve.lags());
    if (alternate
        && usable.used().isEmpty()
        && curve.lags().stream().anyMatch(lag -> lag % 2 == 1)) {
      return Optional.of(
          "the broods are in alternate years, and %s needs the spawners of the years between. Add those, or use larkin-2."
              .formatted(curve));
    }
    return tooLittle(usable, curve);
  }

  private static Optional<String> tooLittle(Broods broods, Curve curve) {
    List<Broods.BroodYear> used = broods.used();
    List<Broods.LeftOut> leftOut = broods.leftOut();
    // AICc divides by n - K - 1.
    int needed = curve.parameters().size() + 2;
    if (used.size() < needed) {
      return Optional.of(
          "too few rows: %s can be fitted, and %s needs at least %s."
                  .formatted(used.size(), curve, needed)
              + leftOut.stream()
                  .limit(3)
                  .map(row -> " Row %s: %s.".formatted(row.row(), row.reason()))
                  .collect(Collectors.joining())
              + (leftOut.size() > 3
                  ? " In all, %s rows are left out.".formatted(leftOut.size())
                  : ""));
    }
    long unlagged = curve.shape().stream().filter(p -> p.lag() == 0 && !p.isSerial()).count();
    if (used.stream().mapToDouble(Broods.BroodYear::spawners).distinct().count() <= unlagged) {
      return Optional.of(
          "%s needs at least %s different numbers of spawners.".formatted(curve, unlagged + 1));
    }
    if (!curve.lags().isEmpty()
        && !new IndependentLikelihood(new FitModel(curve, ErrorModel.LOGNORMAL), broods)
            .separatesTerms()) {
      return Optional.of(
          "spawners follow so exact a pattern that %s cannot tell its lags apart."
              .formatted(curve));
    }
    return Optional.empty();
  }
}
