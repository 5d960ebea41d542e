package org.redd.status;

import java.util.List;
import java.util.Locale;

/** A stock's zone under the Wild Salmon Policy. */
public enum Status {
  RED,
  AMBER,
  GREEN,
  /** There are too few counts to say. */
  NONE;

  public static final List<Status> ZONES = List.of(RED, AMBER, GREEN);

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
