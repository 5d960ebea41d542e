package org.redd.scenario.caution;

/**
 * A part of a scenario that cannot change any result.
 *
 * @param why the reason, with the mend
 * @param cause the path of the value that keeps it from acting
 */
public record IdleValue(String path, Kind kind, String why, String cause) {
  /** When to speak of it. A setting that reaches only idle parts is named in any case. */
  public enum Kind {
    /** Its years are wrong, which is a slip even in one cell of a sweep. */
    MISPLACED,
    /** Another key disables it. A sweep may do that to some of its cells on purpose. */
    DISABLED,
    /** It is usual to leave it in place, as with the survival of fry when none are stocked. */
    DORMANT
  }

  public boolean covers(String inner) {
    return isWithin(inner, path);
  }

  public static boolean isWithin(String inner, String outer) {
    return inner.startsWith(outer)
        && (inner.length() == outer.length() || inner.charAt(outer.length()) == '.');
  }
}
