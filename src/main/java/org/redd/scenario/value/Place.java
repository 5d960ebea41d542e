package org.redd.scenario.value;

import org.redd.text.BadInputException;

/**
 * Where a value stands, for messages.
 *
 * @param origin the file and line, or the command-line option
 * @param path the dotted path from the top of the scenario
 */
public record Place(String origin, String path) {
  private static final String LEVERS = "levers.";

  /** Whether this is the place of a lever itself. */
  public boolean isLever() {
    return path.startsWith(LEVERS) && path.indexOf('.', LEVERS.length()) < 0;
  }

  /** A refusal that names this place. */
  public BadInputException error(String problem) {
    return new BadValueException(this, problem);
  }

  /** The place of a key inside this one. */
  public Place inside(String key) {
    return new Place(origin, path.isEmpty() ? key : path + "." + key);
  }
}
