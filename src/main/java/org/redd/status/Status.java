package org.redd.status;

import java.util.Locale;

/** A stock's zone under the Wild Salmon Policy. */
public enum Status {
  RED,
  AMBER,
  GREEN,
  /** There are too few counts to say. */
  NONE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
