package org.redd.environment;

import org.redd.scenario.value.Judgement;
import org.redd.scenario.value.Rate;

/** Where managers say which of its values a rate takes. Each trial starts with it unknown. */
public final class BeliefSwitch {
  private final Rate.ByBelief rate;
  private Judgement judgement = Judgement.UNKNOWN;

  BeliefSwitch(Rate.ByBelief rate) {
    this.rate = rate;
  }

  public Rate.ByBelief rate() {
    return rate;
  }

  /** Takes effect at the next {@link Environment#decide}. */
  public void set(Judgement believed) {
    judgement = believed;
  }

  Judgement judgement() {
    return judgement;
  }
}
