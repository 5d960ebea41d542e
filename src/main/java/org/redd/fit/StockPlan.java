package org.redd.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
      broods.shortfall(model.curve()).ifPresentOrElse(reasons::add, () -> models.add(model));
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
        models.stream().flatMap(model -> common.shortfall(model.curve()).stream()).findFirst();
    obstacle.ifPresent(
        why -> notes.add("There is no DIC, because on the broods that the models share, " + why));
    return new StockPlan(
        broods, List.copyOf(models), common, obstacle.isEmpty(), List.copyOf(notes));
  }
}
