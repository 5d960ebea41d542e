package org.redd.scenario.value;

import org.redd.text.BadInputException;

/** A mistake at a known place in a scenario, so that a form can show it beside its field. */
public final class BadValueException extends BadInputException {
  private static final long serialVersionUID = 1L;

  private final String origin;
  private final String path;
  private final String problem;

  BadValueException(Place place, String problem) {
    super(place.origin() + (place.path().isEmpty() ? "" : ", at " + place.path()) + ": " + problem);
    this.origin = place.origin();
    this.path = place.path();
    this.problem = problem;
  }

  public Place place() {
    return new Place(origin, path);
  }

  /** The message without its place. */
  public String problem() {
    return problem;
  }
}
