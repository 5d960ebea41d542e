package org.redd.view.recording;

import java.util.List;
import java.util.Optional;
import org.redd.population.Body;
import org.redd.population.Body.Milestone;
import org.redd.population.Nest;
import org.redd.population.Population;
import org.redd.population.Stage;
import org.redd.text.Numbers;

/** Says where the run stands, for adults that keep their own days. */
final class RunCaption {
  /** A rise stays in the caption long enough to be read. */
  private static final int DAYS_FRESH = 6;

  private RunCaption() {}

  /** Empty outside the run's season. */
  static Optional<String> of(Population population, int dayOfYear, boolean tooLow) {
    List<Body> adults = population.adults().all();
    int waiting = 0;
    int released = 0;
    int redds = 0;
    int dugUp = 0;
    for (Body adult : adults) {
      int up = adult.day(Milestone.RIVER);
      boolean wentUp = up != Body.NEVER && up <= dayOfYear;
      waiting += adult.reached(Milestone.MOUTH) && !wentUp && adult.end() == null ? 1 : 0;
      released += wentUp && up > adult.day(Milestone.MOUTH) && dayOfYear - up < DAYS_FRESH ? 1 : 0;
      Nest redd = adult.redd();
      redds += redd == null ? 0 : 1;
      dugUp += redd == null || redd.dugUpDay() == Body.NEVER ? 0 : 1;
    }
    double holding = population.alive(Stage.HOLDING);
    double spawning = population.alive(Stage.SPAWNER);
    if (spawning > 0 && spawning >= Math.max(waiting, holding / 20)) {
      String nests = redds > 0 ? ". So far " + SeasonTotals.reddsInWords(redds, dugUp) : "";
      return Optional.of("Adults on the beaches: " + Numbers.readable(spawning) + nests);
    }
    if (tooLow && waiting > 0) {
      return say("The river is too low. Adults waiting at its mouth", waiting);
    }
    if (released > 0) {
      return say("The river has risen. Waiting adults that went up", released);
    }
    if (holding > 0) {
      return say("Adults holding in the lake", holding);
    }
    double coming = population.alive(Stage.ESCAPEMENT);
    return coming > 0 ? say("Adults past the fishery and on their way", coming) : Optional.empty();
  }

  private static Optional<String> say(String words, double fish) {
    return Optional.of(words + ": " + Numbers.readable(fish));
  }
}
