package org.redd.view.map;

import org.redd.text.Resources;

/** The files under visualization/, as packed in the jar. */
public final class Assets {
  private Assets() {}

  public static String text(String name) {
    return Resources.text("/visualization/" + name);
  }
}
