package org.redd.scenario.caution;

import static org.redd.scenario.value.RateValues.isAlways;

import java.util.List;
import org.redd.scenario.json.Binder;
import org.redd.scenario.value.Place;
import org.redd.scenario.value.Rate;

/** Finds the idle keys inside rates. */
final class IdleRateKeys {
  private IdleRateKeys() {}

  static void check(List<Binder.Bound> keys, IdleList idle) {
    List<Rate> rates =
        keys.stream()
            .flatMap(key -> key.parts().values().stream())
            .filter(value -> value instanceof Rate && !(value instanceof Rate.Constant))
            .map(Rate.class::cast)
            .toList();
    rates.forEach(rate -> check(rate, rates, idle));
  }

  private static void check(Rate rate, List<Rate> all, IdleList idle) {
    Place at = rate.place();
    if (rate instanceof Rate.Column column && column.drawPer() == null) {
      idle.keys(at, "topShare", "sharesRow")
          .disabled("each year takes its own row. Add \"drawPer\" to draw rows at random.");
    } else if (rate instanceof Rate.Column) {
      idle.keys(at, "yearColumn")
          .disabled("drawPer", "rows are drawn at random. Remove \"drawPer\" to go by year.");
    } else if (rate instanceof Rate.Stressed stressed) {
      if (isAlways(stressed.base(), 0)) {
        idle.keys(at, "stressors")
            .disabled("base", "they multiply a rate of 0. Give a \"base\" above 0.");
      }
    } else if (rate instanceof Rate.ByBelief believed) {
      if (believed.byBelief().keySet().containsAll(believed.judgements())) {
        idle.keys(at, "otherwise").dormant("\"byBelief\" lists every belief. Change it there.");
      }
    } else if (rate instanceof Rate.Distribution drawn) {
      String name = drawn.sharedDeviate();
      if (isAlways(drawn.spread(), 0)) {
        idle.keys(at, "autocorrelation", "knownDeviates", "correlation")
            .dormant("the rate does not vary. Give it a spread above 0.");
      }
      if (name != null && all.stream().filter(other -> shares(other, name)).count() == 1) {
        idle.keys(at, "sharedDeviate", "correlation")
            .disabled("no other rate shares \"%s\". Give another the same name.".formatted(name));
      }
    }
  }

  private static boolean shares(Rate rate, String deviate) {
    return rate instanceof Rate.Distribution drawn && deviate.equals(drawn.sharedDeviate());
  }
}
