package org.redd.scenario;

/** What a scenario is for, in the order of `redd list`. */
public enum Purpose {
  TODAY("The stocks today: for what may happen next"),
  HINDCAST("Hindcasts: for how today's methods did on years that they had not seen"),
  PAPER("The papers as published: for repeating them, not for forecasts"),
  EXTENSION("The papers' models carried further, with assumed values: not for forecasts"),
  AGENTS("Agents: for questions of timing, water and mates, with mostly assumed values"),
  EXAMPLE("Made-up stocks: for learning a method");

  private final String heading;

  Purpose(String heading) {
    this.heading = heading;
  }

  public String heading() {
    return heading;
  }
}
