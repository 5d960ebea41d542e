package org.redd.scenario.value;

/**
 * Where a value comes from.
 *
 * @param note the citation, or the reason for an assumption; may be empty
 */
public record Source(Kind kind, String note) {
  public static final Source UNSTATED = new Source(Kind.UNSTATED, "");
  public static final Source DEFAULT = new Source(Kind.DEFAULT, "");
  public static final Source SET = new Source(Kind.SET, "");

  /** How far a value can be trusted. */
  public enum Kind {
    CITED,
    ASSUMED,
    /** Given with {@code --set} or {@code --vary}. */
    SET,
    /** The scenario leaves the key out. */
    DEFAULT,
    /** The scenario gives the value and does not say where it is from. */
    UNSTATED
  }

  /** The source as a reader sees it. */
  public String text() {
    return switch (kind) {
      case CITED -> note;
      case ASSUMED -> note.isEmpty() ? "assumed" : "assumed: " + note;
      case SET -> "set for this run";
      case DEFAULT -> "Redd's default";
      case UNSTATED -> "no source given";
    };
  }
}
