package org.redd.experiment;

import org.redd.text.Resources;

/** This release of Redd. */
public final class Version {
  public static final String NUMBER =
      Resources.text("/org/redd/build.properties").replace("version=", "").strip();

  private Version() {}
}
